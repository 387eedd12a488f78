import { capitalised, type Cents } from '@pecan/kernel';

const ONES = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'].concat([
  'eleven',
  'twelve',
  'thirteen',
  'fourteen',
  'fifteen',
  'sixteen',
  'seventeen',
  'eighteen',
  'nineteen',
]);
const TENS = ['twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const SCALES = [
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
] as const;

function inWords(number: number): string {
  const rest = (joint: string, size: number): string => (number % size > 0 ? joint + inWords(number % size) : '');
  const scale = SCALES.find(([size]) => number >= size);
  if (scale) return `${inWords(Math.floor(number / scale[0]))} ${scale[1]}${rest(' ', scale[0])}`;
  return ONES[number] ?? `${TENS[Math.floor(number / 10) - 2] ?? ''}${rest('-', 10)}`;
}

/** `One thousand two hundred thirty-four and 50/100 dollars` */
export function amountInWords(cents: Cents): string {
  return `${capitalised(inWords(Math.floor(cents / 100)))} and ${String(cents % 100).padStart(2, '0')}/100 dollars`;
}
