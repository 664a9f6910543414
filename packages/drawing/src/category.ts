import { installDrawing } from './drawing.js';

installDrawing();
