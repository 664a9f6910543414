// What the other packages may use. What users may use is chosen in `entries`.
export { Book } from './book.js';
export { Curl, installPageCurl } from './curl.js';
