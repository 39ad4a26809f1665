import type { Delivery } from "../src/given/notifier.js";

export const ann = { email: "ann@example.com", phone: "+15550100" };
export const standard: Delivery = { parcelId: "P17", customer: ann, service: "standard", surprise: false };
export const express: Delivery = { ...standard, service: "express" };
export const mailToAnn = [ann.email, "Parcel P17 was delivered."];
export const textToAnn = [ann.phone, "Parcel P17 was delivered."];
export const at = (time: string): Date => new Date(`2030-03-01T${time}Z`);
