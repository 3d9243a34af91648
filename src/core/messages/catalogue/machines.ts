/** Checkpoints, and the queue that shares a run among machines. */
export const MACHINES = {
  'machines.give-seconds': { en: 'Give 0 to {most}', cs: 'Zadejte 0 až {most}' },
  'machines.resume-and-restart': { en: 'it cannot be given with restart', cs: 'nelze ji zadat spolu s volbou restart' },
  'machines.resume-and-restart.cure': { en: 'Give one of them', cs: 'Zadejte jen jednu z nich' },
  'machines.no-checkpoint': {
    en: 'there is no checkpoint to resume from',
    cs: 'není zadán rozpracovaný výpočet, na který by šlo navázat',
  },
  'machines.no-checkpoint.cure': { en: 'Give its file as checkpoint', cs: 'Zadejte jeho soubor ve volbě checkpoint' },
  'machines.workers-and-redis': {
    en: 'with redis, this machine starts no threads',
    cs: 's volbou redis tento počítač žádná vlákna nespouští',
  },
  'machines.workers-and-redis.cure': {
    en: 'Give it to knockon worker instead',
    cs: 'Zadejte ji raději příkazu knockon worker',
  },

  'checkpoint.absent': {
    en: 'There is no saved work in {file}. Starting from the beginning.',
    cs: 'V {file} není uložen žádný výpočet. Začíná se od začátku.',
  },
  'checkpoint.unfinished': {
    en: 'it holds the work of a run that has not finished',
    cs: 'obsahuje nedokončený výpočet',
  },
  'checkpoint.unfinished.cure': {
    en: 'Add --resume to carry on, choose another folder with --out, or use --restart to discard the saved work',
    cs: 'Pokračujte v něm volbou --resume, zvolte jinou složku volbou --out, nebo jej volbou --restart zahoďte',
  },
  'checkpoint.refused': {
    en: 'the run cannot be resumed, as {reason}',
    cs: 'na výpočet nelze navázat, protože {reason}',
  },
  'checkpoint.refused.cure': {
    en: '{cure}, or use --restart to discard the saved work',
    cs: '{cure}, nebo uložený výpočet volbou --restart zahoďte',
  },
  'checkpoint.other-run': { en: 'it was saved {differences}', cs: 'byl uložen {differences}' },
  'checkpoint.other-run.cure': { en: 'Run it as it was then', cs: 'Spusťte jej stejně jako tehdy' },
  'checkpoint.other-input': {
    en: "for other input (the scenario's tables, --set or --vary)",
    cs: 'pro jiné vstupy (tabulky scénáře, --set nebo --vary)',
  },
  'checkpoint.other-option': {
    en: 'with {option} {saved}, not {given}',
    cs: 's volbou {option} {saved}, nikoli {given}',
  },
  'checkpoint.no-value': { en: 'none', cs: 'bez hodnoty' },
  'checkpoint.damaged': { en: 'it is damaged or unreadable', cs: 'soubor je poškozený nebo nečitelný' },
  'checkpoint.damaged.cure': { en: 'Put back a good copy', cs: 'Obnovte nepoškozenou kopii' },
  'checkpoint.other-build': {
    en: 'it was saved by knockon {saved}, and this is {build}',
    cs: 'jej uložil knockon {saved} a toto je {build}',
  },
  'checkpoint.other-build.cure': { en: 'Use that version', cs: 'Použijte původní verzi' },
  'checkpoint.resuming': {
    en: 'Resuming after {count} {part, plural, =1{replications} other{replications of part #}}.',
    cs: 'Pokračuje se po {count, plural, one{# replikaci} few{# replikacích} other{# replikacích}}{part, plural, =1{} few{ části #} other{ části #}}.',
  },
  'checkpoint.kept': {
    en: 'The work so far is in {file}. To carry on, give the same command with --resume.',
    cs: 'Dosavadní výpočet je uložen v {file}. Navážete na něj stejným příkazem s volbou --resume.',
  },
  'checkpoint.not-saved': {
    en: 'The work could not be saved in {file} ({reason}).',
    cs: 'Výpočet se nepodařilo uložit do {file} ({reason}).',
  },

  // Redis
  'queue.bad-url': { en: 'this is not the URL of a Redis server', cs: 'toto není URL serveru Redis' },
  'queue.bad-url.cure': {
    en: 'Give redis://HOST:PORT, or rediss:// for TLS, with any :PASSWORD@ before the host. In a password, write / as %2F, # as %23, ? as %3F and % as %25',
    cs: 'Zadejte redis://HOST:PORT, pro TLS rediss://, případně s :HESLO@ před názvem serveru. V hesle pište / jako %2F, # jako %23, ? jako %3F a % jako %25',
  },
  'queue.not-installed': {
    en: 'it needs the optional packages bullmq and ioredis, which are not installed',
    cs: 'vyžaduje volitelné balíčky bullmq a ioredis, které nejsou nainstalovány',
  },
  'queue.not-installed.cure': {
    en: 'Install knockon again with npm install --include=optional',
    cs: 'Nainstalujte knockon znovu příkazem npm install --include=optional',
  },
  'queue.unusable': { en: 'Redis cannot be used ({reason})', cs: 'Redis nelze použít ({reason})' },
  'queue.no-answer': { en: 'no answer in {seconds} s', cs: 'neodpověděl do {seconds} s' },
  'queue.check-password': {
    en: 'Check the user and the password in the URL',
    cs: 'Zkontrolujte uživatele a heslo v URL',
  },
  'queue.check-certificate': {
    en: "Check the host's name, and give the file of your own certificate authority in NODE_EXTRA_CA_CERTS",
    cs: 'Zkontrolujte název serveru a soubor vlastní certifikační autority zadejte v NODE_EXTRA_CA_CERTS',
  },
  'queue.check-server': {
    en: 'Check that Redis is running at that address, and whether it wants TLS (rediss://)',
    cs: 'Zkontrolujte, zda Redis na této adrese běží a zda nevyžaduje TLS (rediss://)',
  },
  'queue.lost': { en: 'Lost {server}. Trying to reach it again.', cs: 'Spojení s {server} se přerušilo. Obnovuje se.' },
  'queue.back': { en: '{server} is back.', cs: 'Spojení s {server} je obnoveno.' },

  // A run's side
  'queue.batch-failed': {
    en: 'replications {first} to {last} failed on worker {worker} ({reason})',
    cs: 'replikace {first} až {last} selhaly na výpočetním uzlu {worker} ({reason})',
  },
  'queue.batch-failed.cure': {
    en: 'Look at that machine, or run without --redis to see whether it fails here too',
    cs: 'Zkontrolujte onen počítač, nebo výpočet spusťte bez --redis a ověřte, zda selže i zde',
  },
  'queue.incomplete': { en: 'its tally is incomplete', cs: 'jeho výsledky nejsou úplné' },
  'queue.batch-lost': {
    en: 'replications {first} to {last} were lost {times} times',
    cs: 'replikace {first} až {last} se {times}krát ztratily',
  },
  'queue.batch-lost.cure': {
    en: 'Check that neither the workers nor Redis run out of memory',
    cs: 'Zkontrolujte, zda výpočetním uzlům ani serveru Redis nedochází paměť',
  },
  'queue.refused-worker': {
    en: 'Refused worker {name}: it is knockon {other}, and this is {build}.',
    cs: 'Výpočetní uzel {name} byl odmítnut: má knockon {other} a toto je {build}.',
  },
  'queue.waiting': {
    en: 'No worker is ready at {server}. Waiting up to {seconds} s for one.',
    cs: 'Na {server} není připraven žádný výpočetní uzel. Čeká se na něj nejvýše {seconds} s.',
  },
  'queue.other-builds': {
    en: 'there is no worker of this version, {build}',
    cs: 'žádný výpočetní uzel nemá tuto verzi, {build}',
  },
  'queue.other-builds.cure': {
    en: 'Install the same knockon, with the same releases of its dependencies, on every machine, and start the workers again',
    cs: 'Nainstalujte na všechny počítače stejný knockon se stejnými verzemi závislostí a uzly znovu spusťte',
  },
  'queue.no-worker': { en: 'there is no worker', cs: 'není k dispozici žádný výpočetní uzel' },
  'queue.no-worker.cure': {
    en: 'Start one with knockon worker --redis URL, or leave out --redis',
    cs: 'Spusťte jej příkazem knockon worker --redis URL, nebo vynechte --redis',
  },

  // A worker's side
  'queue.ready': {
    en: 'Worker {name} is ready at {server}: knockon {build}, up to {threads, plural, one{# thread} other{# threads}}.',
    cs: 'Výpočetní uzel {name} je připraven na {server}: knockon {build}, nejvýše {threads, plural, one{# vlákno} few{# vlákna} other{# vláken}}.',
  },
  'queue.new-job': { en: 'Working on a new job.', cs: 'Zpracovává se nová úloha.' },
  'queue.failed-here': {
    en: 'Replications {first} to {last} failed ({reason}).',
    cs: 'Replikace {first} až {last} selhaly ({reason}).',
  },
  'queue.refused-run': {
    en: 'Refused a run from {name}: it is knockon {other}, and this is {build}.',
    cs: 'Výpočet z {name} byl odmítnut: používá knockon {other} a toto je {build}.',
  },
  'queue.complaint': { en: '{reason}.', cs: '{reason}.' },
  'queue.outdated': {
    en: 'knockon was changed on disk while this worker ran',
    cs: 'knockon se za běhu tohoto výpočetního uzlu na disku změnil',
  },
  'queue.outdated.cure': { en: 'Start the worker again', cs: 'Spusťte uzel znovu' },
} as const;
