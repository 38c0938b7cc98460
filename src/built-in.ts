// Imported for its effect by each entry point that has all the sheets.

import { BUILT_IN } from '../constructions/index.ts';
import { offer } from './definition/registry.ts';
import { withWholePrediction } from './verify/whole-prediction.ts';

offer(...BUILT_IN.map(withWholePrediction));
