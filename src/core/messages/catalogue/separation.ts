export const SEPARATION = {
  'separation.following': { en: 'following interval at {point}', cs: 'interval následné jízdy v {point}' },
  'separation.crossing': { en: 'crossing interval at {point}', cs: 'interval křižování v {point}' },
  'separation.missed-following': { en: 'the following interval at {point}', cs: 'interval následné jízdy v {point}' },
  'separation.missed-crossing': { en: 'the crossing interval at {point}', cs: 'interval křižování v {point}' },
  'separation.missed-arrival': { en: 'the successive-arrival interval', cs: 'interval postupných vjezdů' },
  'stall.place': {
    en: 'km {km, number, ::.000} of line {line}, after "{point}"',
    cs: 'km {km, number, ::.000} trati {line} za „{point}“',
  },
  'stall.no-restart': {
    en: '"{train}" could not restart at the signal at {place}, for a climb of {climb} ‰, so it is never held there',
    cs: '„{train}“ by se od návěstidla v {place} ve stoupání {climb} ‰ nerozjel, a proto tam nikdy není zastaven',
  },
  'stall.no-restart.cure': {
    en: 'Lighten the train or give it more tractive force',
    cs: 'Odlehčete vlak, nebo mu zvyšte tažnou sílu',
  },
  stall: {
    en: '"{train}" would stall at {place}, on a climb of {climb} ‰',
    cs: '„{train}“ by uvázl v {place} ve stoupání {climb} ‰',
  },
  'stall.cure': {
    en: 'Lighten the train, give it more tractive force, or correct {table}',
    cs: 'Odlehčete vlak, zvyšte mu tažnou sílu, nebo opravte údaje v {table}',
  },
} as const;
