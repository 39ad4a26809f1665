export interface Customer {
  email: string;
  phone: string;
}

export interface Delivery {
  parcelId: string;
  customer: Customer;
  service: "standard" | "express";
  /** The name of the neighbour who took the parcel, if one did. */
  neighbour?: string;
  /** The sender asked us not to tell. */
  surprise: boolean;
}

/** What the driver's scanner calls. */
export interface Notifier {
  delivered(delivery: Delivery): Promise<void>;
}
