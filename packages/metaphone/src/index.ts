export { metaphone } from './metaphone.ts';
