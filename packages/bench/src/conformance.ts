// Checks the packages against reference data, which is not part of the repository.
//
//   node dist/conformance.js <folder>
import { checkKeys } from './conformance/keys.ts';
import { checkRecords } from './conformance/records.ts';
import { checkSentences } from './conformance/sentences.ts';
import { checkSpelling } from './conformance/spelling.ts';
import { checkTables } from './conformance/tables.ts';

const CHECKS = [checkKeys, checkSentences, checkSpelling, checkRecords, checkTables];

if (process.argv.length === 3) {
  for (const check of CHECKS) {
    try {
      if (!check(process.argv[2])) process.exitCode = 1;
    } catch (error) {
      console.error(`conformance: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }
  }
} else {
  console.error('conformance: name the folder of reference data, which CONTRIBUTING.md describes');
  process.exitCode = 2;
}
