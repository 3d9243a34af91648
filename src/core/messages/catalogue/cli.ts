export const CLI = {
  'cli.faults': { en: '{count} faults in the input:', cs: 'Chyby ve vstupu ({count}):' },
  'cli.interrupted': { en: 'Stopped. No results were written.', cs: 'Zastaveno. Žádné výsledky nebyly zapsány.' },
  'cli.defect': {
    en: 'This is a defect in knockon, not in your data. Please report it, with the scenario.',
    cs: 'Toto je vada programu knockon, nikoli vašich dat. Nahlaste ji prosím a přiložte scénář.',
  },
  'cli.progress': { en: '{done} of {total} replications', cs: 'replikace: {done} z {total}' },
  'cli.fail-on': {
    en: 'Failed: the worst rating is {rating}, which reaches --fail-on {limit}.',
    cs: 'Nevyhovuje: nejhorší bilance je {rating}, a dosahuje tak --fail-on {limit}.',
  },
  'cli.worker-stopped': {
    en: 'Stopped after {replications} replications in {batches} batches.',
    cs: 'Zastaveno. Spočtené replikace: {replications}, dávky: {batches}.',
  },
  'cli.initialised': {
    en: `Wrote {files} to {folder}.
It is an invented line that runs as it is. To make it yours:
  - put your stations in points.csv and your trains in timetable.csv;
  - rewrite or delete tracks.csv, trains.csv, vehicles.csv and categories.csv;
  - in scenario.yaml, change the name, and change or remove period_min and window.
Then:
  knockon check {typed}
  knockon run {typed}`,
    cs: `Do složky {folder} byly zapsány soubory {files}.
Jde o smyšlenou trať, kterou lze rovnou simulovat. Vlastní z ní uděláte takto:
  - zapište své stanice do points.csv a své vlaky do timetable.csv;
  - přepište nebo smažte tracks.csv, trains.csv, vehicles.csv a categories.csv;
  - v scenario.yaml změňte name a změňte nebo odstraňte period_min a window.
Potom:
  knockon check {typed}
  knockon run {typed}`,
  },

  // Commander's complaints. The English is commander's, which prints it itself.
  'usage.unknown-command': { en: "error: unknown command ''{name}''", cs: 'chyba: neznámý příkaz „{name}“' },
  'usage.unknown-option': { en: "error: unknown option ''{name}''", cs: 'chyba: neznámá volba „{name}“' },
  'usage.nearest': { en: '(Did you mean {names}?)', cs: '(Mysleli jste {names}?)' },
  'usage.missing-argument': {
    en: "error: missing required argument ''{name}''",
    cs: 'chyba: chybí povinný argument „{name}“',
  },
  'usage.missing-value': { en: "error: option ''{name}'' argument missing", cs: 'chyba: volbě „{name}“ chybí hodnota' },
  'usage.missing-option': {
    en: "error: required option ''{name}'' not specified",
    cs: 'chyba: chybí povinná volba „{name}“',
  },
  'usage.too-many': {
    en: 'error: too many arguments. Expected {expected} but got {given}.',
    cs: 'chyba: příliš mnoho argumentů. Očekáváno: {expected}, zadáno: {given}.',
  },
  'usage.bad-value': {
    en: "error: option ''{name}'' argument ''{value}'' is invalid. {cure}",
    cs: 'chyba: volba „{name}“ nemůže mít hodnotu „{value}“. {cure}',
  },

  'flag.give-choice': { en: 'Allowed choices are {choices}.', cs: 'Přípustné hodnoty jsou {choices}.' },
  'flag.give-folder': { en: 'Give the path of a folder.', cs: 'Zadejte cestu ke složce.' },
  'flag.give-number': {
    en: 'Give a number in digits, such as 500 or 2.5.',
    cs: 'Zadejte číslo číslicemi, například 500 nebo 2,5.',
  },
  'flag.give-delay': {
    en: 'Give TRAIN=MIN, such as Os-up@06:09=5.',
    cs: 'Zadejte VLAK=MINUTY, například Os-up@06:09=5.',
  },
  'flag.give-named': {
    en: 'Give a name, = and a value, such as {example}.',
    cs: 'Zadejte název, = a hodnotu, například {example}.',
  },
  'flag.give-once': { en: 'Give {name} only once.', cs: 'Zadejte {name} jen jednou.' },
  'flag.give-target': {
    en: 'Give CATEGORY=PERCENT/MINUTES, such as Os=88/1.9.',
    cs: 'Zadejte DRUH=PROCENTA/MINUTY, například Os=88/1.9.',
  },
  'flag.give-stop': {
    en: 'Write it as POINT=MINUTES, such as St=2.',
    cs: 'Zapište ji jako BOD=MINUTY, například St=2.',
  },

  'cli.give-seconds': { en: 'Give a number of seconds', cs: 'Zadejte počet sekund' },
  'cli.no-server': { en: 'no server is named', cs: 'není zadán server' },
  'cli.give-server': {
    en: 'Give --redis URL, or put the URL in {variable}',
    cs: 'Zadejte --redis URL, nebo uložte URL do proměnné {variable}',
  },
  'cli.scenario-gives-it': { en: 'a scenario gives this itself', cs: 'tento údaj plyne ze scénáře' },
  'cli.leave-one-out': { en: 'Leave out the flag or the scenario', cs: 'Vynechte volbu, nebo scénář' },
  'cli.needs-scenario': { en: 'it needs a scenario', cs: 'vyžaduje scénář' },
  'cli.give-scenario': { en: 'Give a scenario', cs: 'Zadejte scénář' },
  'cli.nothing-to-work-on': { en: 'there is nothing to work on', cs: 'není z čeho počítat' },
  'cli.give-load': {
    en: 'Give a scenario, or --period, --trains and --occupation',
    cs: 'Zadejte scénář, nebo --period, --trains a --occupation',
  },
  'cli.unclear': { en: 'it is not clear what to work out', cs: 'není jasné, co se má počítat' },
  'cli.give-parts': {
    en: 'Give either a scenario, or --j1, --r, --p, --j2 and --d',
    cs: 'Zadejte buď scénář, nebo --j1, --r, --p, --j2 a --d',
  },
  'cli.give-train-and-path': {
    en: 'Give a scenario, or both --train and --path',
    cs: 'Zadejte scénář, nebo --train i --path',
  },
  'cli.stalls': {
    en: '"{vehicle}" would stall {metres} m along the path "{path}"',
    cs: '„{vehicle}“ by na cestě „{path}“ uvázl po {metres} m',
  },
  'cli.lighten-train': {
    en: 'Lighten the train or give it more tractive force',
    cs: 'Snižte hmotnost vlaku, nebo zvyšte jeho tažnou sílu',
  },
  'cli.folder-holds': { en: 'the folder already holds {files}', cs: 'složka už obsahuje {files}' },
  'cli.choose-folder-or-force': {
    en: 'Choose another folder with --out, or give --force to replace the files',
    cs: 'Zvolte jinou složku volbou --out, nebo nechte soubory nahradit volbou --force',
  },
  'cli.needs-folder': { en: 'one folder is needed', cs: 'je třeba právě jedna složka' },
  'cli.name-folder': {
    en: 'Name it, as in: knockon init my-line',
    cs: 'Zadejte ji, například: knockon init moje-trat',
  },

  'library.not-a-scenario': { en: 'this is not a scenario', cs: 'toto není scénář' },
  'library.give-scenario': {
    en: 'Pass what loadScenario or createScenario returned, whole, or an object with the tables',
    cs: 'Předejte celý výsledek funkce loadScenario či createScenario, nebo objekt s tabulkami',
  },
  'library.not-tables': { en: 'this is not an object with tables', cs: 'toto není objekt s tabulkami' },
  'library.give-tables': {
    en: 'Pass an object with an array of rows for each table, such as points and timetable',
    cs: 'Předejte objekt s polem řádků pro každou tabulku, například points a timetable',
  },
  'library.not-a-list': { en: 'this is not a list of scenarios', cs: 'toto není seznam scénářů' },
  'library.give-list': {
    en: 'Pass an array, with the base first',
    cs: 'Předejte pole se základní variantou na prvním místě',
  },
  'library.not-a-path': { en: 'this is not a path', cs: 'toto není cesta' },
  'library.give-path': {
    en: 'Pass the path of a file or folder, as text',
    cs: 'Předejte cestu k souboru nebo složce jako text',
  },
  'library.not-files': { en: 'these are not the contents of files', cs: 'toto není obsah souborů' },
  'library.give-files': {
    en: 'Pass an object with a string or a Uint8Array for each path',
    cs: 'Předejte objekt, který má pro každou cestu řetězec nebo Uint8Array',
  },
} as const;
