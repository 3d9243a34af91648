// saxen ships no types. These are the hooks that the workbook reader uses.
declare module 'saxen' {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      hook: 'openTag',
      listener: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(hook: 'text', listener: (text: string, decode: Decode) => void): this;
    on(hook: 'closeTag' | 'cdata' | 'attention', listener: (text: string) => void): this;
    on(hook: 'error', listener: (error: Error) => void): this;
    parse(xml: string): void;
  }
}
