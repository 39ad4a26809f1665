export class Garrison {
  constructor(private readonly soldiers: number) {}

  yieldsTo(attackers: number): boolean {
    return attackers > this.soldiers;
  }
}

export class MeadowCastle {
  private readonly garrison = new Garrison(10);

  fallsTo(army: number): boolean {
    return this.garrison.yieldsTo(army);
  }
}

export class MoatedCastle {
  private readonly garrison: Garrison;

  constructor(soldiers: number) {
    this.garrison = new Garrison(soldiers);
  }

  fallsTo(army: number): boolean {
    return this.garrison.yieldsTo(army / 2);
  }
}

export class MountainCastle {
  fallsTo(army: number): boolean {
    return new MoatedCastle(30).fallsTo(army / 2);
  }
}
