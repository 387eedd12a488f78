const listOf = (names: string): string[] => names.trim().split(/\s+/);

export const LAST_NAMES = listOf(`
  Abernathy Alaniz Arredondo Balderas Barrientos Bledsoe Boudreaux Brandenberger Burleson Cantú Carrizales Cavazos
  Chenault Crenshaw Dang Delgadillo Dieterich Dubose Elizondo Esparza Fairchild Galindo Gaskamp Guajardo Hargrove
  Havelka Hinojosa Holcomb Ibarra Janecek Kirkendall Kubiak Landry Ledbetter Longoria Lozano Maldonado McAnally
  Menchaca Moczygemba Montemayor Nguyen Nwosu O'Banion Olivares Pruitt Quintanilla Rainwater Reséndez Saldaña
  Satterwhite Schaefer Sepúlveda Stallworth Tijerina Tran Treviño Urbanek Valadez Varghese Villarreal Weatherby
  Whitfield Wunderlich Ybarra Zamarripa Zuehlke
`);

export const FIRST_NAMES = {
  F: listOf(`
    Adriana Alma Annette Araceli Belinda Brooke Carla Charlene Colleen Darla Denise Elena Esperanza Gloria Graciela
    Hannah Imelda Janelle Jolene Kendra Latoya Leticia Linh Lorena Marisol Maribel Meredith Noemí Norma Paige Priya
    Renee Rocío Shelby Tamika Tonya Verónica Wanda Yolanda
  `),
  M: listOf(`
    Alonzo Armando Beto Brant Calvin Clay Colton Darnell Dwight Efraín Emmett Gilberto Grady Homero Ignacio Jerome
    Lamar Leland Marcus Minh Nolan Orlando Ramiro Rubén Russell Terrell Travis Wade
  `),
};

export const STREETS = ['Agarita Ln', 'Cedar Brake Rd', 'Depot St', 'Gin House Rd', 'Huisache Dr', 'Windmill Trl'];

export const TOWN = { City: 'Bluebonnet Springs', State: 'TX', ZIP: '78000' };
