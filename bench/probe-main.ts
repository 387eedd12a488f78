import { WORK } from './probe';

const [work, dataFolder = '', argument = ''] = process.argv.slice(2);
console.log(JSON.stringify(await WORK[work as keyof typeof WORK](dataFolder, argument)));
