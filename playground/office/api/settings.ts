import { ApiObject, KeyedCollection } from "./object";

export class Settings extends KeyedCollection<Setting> {
  readonly className = "SettingCollection";

  constructor(private readonly stored: Map<string, unknown>) {
    super();
  }

  items(): Setting[] {
    return [...this.stored.keys()].map((key) => new Setting(this.stored, key));
  }

  getItemOrNullObject(key: string): Setting | null {
    return this.stored.has(key) ? new Setting(this.stored, key) : null;
  }

  add(key: string, value: unknown): Setting {
    this.stored.set(key, value);
    return new Setting(this.stored, key);
  }
}

class Setting extends ApiObject {
  readonly className = "Setting";

  constructor(
    private readonly stored: Map<string, unknown>,
    readonly key: string,
  ) {
    super();
  }

  identity(): Record<string, string> {
    return { _Id: this.key };
  }

  get value(): unknown {
    return this.stored.get(this.key);
  }

  delete(): void {
    this.stored.delete(this.key);
  }
}
