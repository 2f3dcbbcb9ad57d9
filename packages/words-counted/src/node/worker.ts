import { countAssignedPart } from './assignment.ts';

await countAssignedPart();
