import { installTableEditing } from './table/editing/install.js';
import { installStaticCells } from './table/static/install.js';

installTableEditing();
installStaticCells();
