import { installKeyCommands } from './key-commands.js';

installKeyCommands();
