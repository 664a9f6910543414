import { installPageCurl } from './curl.js';

installPageCurl();
