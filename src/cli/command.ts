// Commander, in the user's language.
import { Command, type ErrorOptions, Help, InvalidArgumentError, type Option } from 'commander';
import { type Message, message } from '../core/messages/message.js';
import type { Words } from '../report/language.js';

/** What a flag's parser throws. `cure` is a whole sentence. */
export class BadValue extends Error {
  constructor(readonly cure: Message) {
    super(cure.code);
  }
}

/** Commander hands over only its finished English, so the names are read out of that. */
const COMPLAINTS: [RegExp, (...parts: string[]) => Message][] = [
  [
    /^error: option '(.*?)' argument '(.*)' is invalid\. (.*)$/s,
    (name, value, cure) => message('usage.bad-value', { name, value, cure }),
  ],
  [/^error: unknown command '(.*)'$/s, (name) => message('usage.unknown-command', { name })],
  [/^error: unknown option '(.*)'$/s, (name) => message('usage.unknown-option', { name })],
  [/^error: missing required argument '(.*)'$/, (name) => message('usage.missing-argument', { name })],
  [/^error: option '(.*)' argument missing$/, (name) => message('usage.missing-value', { name })],
  [/^error: required option '(.*)' not specified$/, (name) => message('usage.missing-option', { name })],
  [
    /^error: too many arguments.* Expected (\d+) .* (\d+)\.$/,
    (expected, given) => message('usage.too-many', { expected, given }),
  ],
];
const NEAREST = /\n\(Did you mean (?:one of )?(.*)\?\)$/;

function translated(complaint: string, { say, word }: Words): string {
  const names = NEAREST.exec(complaint)?.[1];
  for (const [pattern, toMessage] of COMPLAINTS) {
    const parts = pattern.exec(complaint.replace(NEAREST, ''))?.slice(1);
    if (parts) return word(toMessage(...parts)) + (names ? `\n${say('usage.nearest', { names })}` : '');
  }
  return complaint;
}

function helpIn({ say }: Words): Partial<Help> {
  const titles = {
    'Usage:': 'help.title.usage',
    'Arguments:': 'help.title.arguments',
    'Options:': 'help.title.options',
    'Commands:': 'help.title.commands',
  } as const;
  return {
    styleTitle: (title) => (title in titles ? say(titles[title as keyof typeof titles]) : title),
    optionDescription(option) {
      const { description: text, argChoices, defaultValue } = option;
      if (!argChoices) return new Help().optionDescription(option);
      const choices = argChoices.map((choice) => `"${choice}"`);
      if (defaultValue === undefined) return say('help.choices', { text, choices });
      return say('help.choices-and-default', { text, choices, usual: `"${defaultValue}"` });
    },
  };
}

export class WordedCommand extends Command {
  constructor(
    name: string | undefined,
    readonly words: Words,
  ) {
    super(name);
  }

  override createCommand(name?: string): WordedCommand {
    return new WordedCommand(name, this.words);
  }

  override createHelp(): Help {
    return Object.assign(super.createHelp(), helpIn(this.words));
  }

  override addOption(option: Option): this {
    const { parseArg, argChoices: choices } = option;
    if (parseArg)
      option.parseArg = (text, earlier) => {
        try {
          if (choices && !choices.includes(text)) throw new BadValue(message('flag.give-choice', { choices }));
          return parseArg(text, earlier);
        } catch (error) {
          throw error instanceof BadValue ? new InvalidArgumentError(this.words.word(error.cure)) : error;
        }
      };
    return super.addOption(option);
  }

  override error(complaint: string, options?: ErrorOptions): never {
    return super.error(this.words.language === 'en' ? complaint : translated(complaint, this.words), options);
  }
}
