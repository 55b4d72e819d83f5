/**
 * The variables of a path template, as `ctx.params` has them. Without a template, any name may be there.
 *
 * @example
 * const showUser: Handler<Params<"/users/{id}">> = (ctx) => reply.text(ctx.params.id);
 */
export type Params<Template extends string = string> = string extends Template
  ? UnknownParams
  : Template extends `${string}${"/:" | "/*" | "{." | "{-" | "{:" | "{*" | "{/"}${string}`
    ? IsExpress<Template> extends true
      ? ExpressParams<Template>
      : MuxParams<Template>
    : MuxParams<Template>;

/** The variables of a template in mux's syntax, which is all that hosts and queries have. */
export type MuxParams<Template extends string> = string extends Template
  ? UnknownParams
  : { readonly [Name in MuxNames<Template>]: string };

/** The variables of the templates given to `queries()`. */
export type QueryParams<Queries extends Readonly<Record<string, string>>> = MuxParams<Queries[keyof Queries]>;

/** Two sets of variables as one flat type, which reads better in an editor than an intersection. */
export type Merge<Outer, Inner> = Flatten<Outer & Inner>;

type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {};

type UnknownParams = { readonly [name: string]: string | undefined };

type MuxNames<Text, Names extends string = never> = Text extends `${string}{${infer Rest}`
  ? Rest extends `${infer Body}}${string}`
    ? MuxNames<AfterClose<Rest>, Names | (Body extends `${infer Name}:${string}` ? Name : Body)>
    : Names
  : Names;

/** The text after the brace that closes an open one, past nested braces such as those of `[0-9]{4}`. */
type AfterClose<Text> = Text extends `${infer Inside}}${infer Rest}`
  ? Inside extends `${string}{${infer Nested}`
    ? AfterClose<AfterClose<`${Nested}}${Rest}`>>
    : Rest
  : "";

/** Looks only outside braces: `{path:a/*b}` is a pattern and no wildcard. */
type IsExpress<Text> = Text extends `${infer Outside}{${infer Rest}`
  ? StartsVariable<Outside> extends true
    ? true
    : Rest extends `${"/" | "." | ":" | "*" | "-"}${string}`
      ? true
      : IsExpress<AfterClose<Rest>>
  : StartsVariable<Text>;

type StartsVariable<Text> = Text extends `${string}/${infer Rest}`
  ? Rest extends `${":" | "*"}${infer First}${string}`
    ? First extends Exclude<Punctuation, '"'> | Digit
      ? StartsVariable<Rest>
      : true
    : StartsVariable<Rest>
  : false;

type ExpressParams<Template> =
  ScanExpress<Template> extends [infer Required extends string, infer Optional extends string]
    ? Flatten<{ readonly [Name in Required]: string } & { readonly [Name in Optional]?: string }>
    : never;

/** Collects required and optional names. `Groups` has an element for each open brace. */
type ScanExpress<
  Text,
  Groups extends 0[] = [],
  Required = never,
  Optional = never,
> = Text extends `${infer First}${infer Rest}`
  ? First extends ":" | "*"
    ? TakeName<Rest> extends [infer Name, infer After]
      ? Groups extends []
        ? ScanExpress<After, Groups, Required | Name, Optional>
        : ScanExpress<After, Groups, Required, Optional | Name>
      : never
    : ScanExpress<
        First extends "\\" ? (Rest extends `${string}${infer After}` ? After : "") : Rest,
        First extends "{"
          ? [0, ...Groups]
          : First extends "}"
            ? Groups extends [0, ...infer Outer]
              ? Outer
              : []
            : Groups,
        Required,
        Optional
      >
  : [Required, Optional];

type TakeName<Text> = Text extends `"${infer Name}"${infer Rest}` ? [Name, Rest] : TakeIdentifier<Text>;

type TakeIdentifier<Text, Name extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation
    ? [Name, Text]
    : TakeIdentifier<Rest, `${Name}${First}`>
  : [Name, Text];

type Digit = CharactersOf<"0123456789">;

type Punctuation = CharactersOf<" !\"#%&'()*+,-./:;<=>?@[\\]^`{|}~">;

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;
