/** The content of one screen, the same for every contender. */
export const rows = () =>
  Array.from({ length: 50 }, (_, index) => {
    const row = document.createElement('p');
    const button = Object.assign(document.createElement('button'), { textContent: 'Open' });
    row.append(`Row ${index} `, button);
    return row;
  });
