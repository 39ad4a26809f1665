export interface UserList {
  add(user: string): void;
}

export interface Radio {
  addUsersTo(list: UserList): void;
}
