export const RESULTS = {
  'results.foreign': {
    en: 'the results would replace this file, which knockon did not write or which was edited since',
    cs: 'výsledky by přepsaly tento soubor, který knockon nezapsal nebo který byl od té doby upraven',
  },
  'results.edited': {
    en: 'the results would replace this file, which was edited after knockon wrote it',
    cs: 'výsledky by přepsaly tento soubor, který byl po zapsání upraven',
  },
  'results.input': {
    en: 'the results would replace this file, which the command reads',
    cs: 'výsledky by přepsaly tento soubor, který příkaz čte',
  },
  'results.scenario-table': {
    en: "the results would replace this file, which is the scenario's own table",
    cs: 'výsledky by nahradily tento soubor, který je tabulkou scénáře',
  },
  'results.folder': {
    en: 'this is a folder, and the results have a file of its name',
    cs: 'toto je složka a výsledky obsahují soubor téhož jména',
  },
  'results.unreadable': {
    en: 'the results would replace this file, which cannot be read ({reason})',
    cs: 'výsledky by přepsaly tento soubor, který nelze přečíst ({reason})',
  },
  'results.not-printed': {
    en: 'The standard output cannot be written ({reason}), so the printed text is incomplete. Result files are not affected.',
    cs: 'Na standardní výstup nelze zapisovat ({reason}), vypsaný text proto není úplný. Souborů s výsledky se to netýká.',
  },
} as const;
