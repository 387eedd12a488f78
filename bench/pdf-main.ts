import { type Job, print } from './pdf';

const [job, dataFolder = '', rows] = process.argv.slice(2);
console.log(await print(job as Job, dataFolder, Number(rows)));
