import { countAssignedPart } from '@wordwright/words-counted/assignment';

await countAssignedPart();
