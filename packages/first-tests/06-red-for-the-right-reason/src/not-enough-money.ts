export class NotEnoughMoney extends Error {}
