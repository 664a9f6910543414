import { installTraits } from './install.js';

installTraits();
