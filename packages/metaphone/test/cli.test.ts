import { describeKeyCommand } from '../../cli-kit/test/key-contract.ts';
import { metaphone } from '../src/index.ts';

describeKeyCommand('metaphone', metaphone);
