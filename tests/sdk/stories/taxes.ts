import assert from "node:assert/strict";
import type Stripe from "stripe";
import { idOf, press, type Story } from "../support/world.ts";

export const taxStories: Record<string, Story> = {
  async "a tax rate is added to a price or included in it, after discounts"(world) {
    const { stripe } = world;
    const billed = async (
      amount: number,
      inclusive: boolean,
      customer: Stripe.CustomerCreateParams,
      percent_off?: number,
    ): Promise<number[]> => {
      const rate = await stripe.taxRates.create({ display_name: "VAT", percentage: 10, inclusive });
      const { id } = await world.subscribe(await world.price(amount), {
        customer: await world.customerWith("pm_card_visa", customer),
        default_tax_rates: [rate.id],
        discounts: percent_off ? [{ coupon: (await stripe.coupons.create({ percent_off })).id }] : undefined,
      });
      const { total_excluding_tax, total_taxes, amount_paid } = await world.latestInvoice(id);
      return [total_excluding_tax ?? NaN, total_taxes?.[0].amount ?? NaN, amount_paid];
    };
    // The first two are examples in Stripe's guide to revenue recognition.
    assert.deepEqual(await billed(3100, false, {}), [3100, 310, 3410]);
    assert.deepEqual(await billed(3410, true, {}), [3100, 310, 3410]);
    assert.deepEqual(await billed(3410, true, { tax_exempt: "reverse" }), [3100, 0, 3100]);
    assert.deepEqual(await billed(3100, false, {}, 50), [1550, 155, 1705]);
  },

  async "automatic tax goes by the country, and a tax id reverses the charge"(world) {
    const { stripe } = world;
    const taxed = async (details: Stripe.CustomerCreateParams): Promise<Stripe.Invoice> => {
      const customer = await world.customerWith("pm_card_visa", details);
      return world.latestInvoice(
        (await world.subscribe("price_metrics_pro", { customer, automatic_tax: { enabled: true } })).id,
      );
    };
    const german = await taxed({ address: { country: "DE" } });
    assert.partialDeepStrictEqual(german, {
      total: 1071,
      total_taxes: [{ amount: 171, taxability_reason: "standard_rated" }],
    });
    const rate = await stripe.taxRates.retrieve(idOf(german.total_taxes?.[0].tax_rate_details?.tax_rate));
    assert.partialDeepStrictEqual(rate, { country: "DE", percentage: 19 });
    const tax_id_data = [{ type: "eu_vat" as const, value: "DE123456789" }];
    assert.partialDeepStrictEqual(await taxed({ address: { country: "DE" }, tax_id_data }), {
      total: 900,
      customer_tax_ids: tax_id_data,
      total_taxes: [{ amount: 0, taxability_reason: "reverse_charge" }],
    });
    assert.partialDeepStrictEqual(await taxed({ address: { country: "US" } }), {
      total: 900,
      total_taxes: [{ taxability_reason: "not_collecting" }],
    });
    await assert.rejects(taxed({}), { code: "customer_tax_location_invalid" });
    await assert.rejects(stripe.customers.createTaxId(idOf(german.customer), { type: "eu_vat", value: "12" }), {
      code: "tax_id_invalid",
    });
  },

  async "an invoice is sent, credited by the line with its tax, and paid on its page"(world) {
    const { stripe } = world;
    const customer = (await stripe.customers.create({ email: "accounts@example.com" })).id;
    const rate = await stripe.taxRates.create({ display_name: "VAT", percentage: 20, inclusive: false });
    const { id } = await stripe.invoices.create({
      customer,
      collection_method: "send_invoice",
      days_until_due: 30,
      default_tax_rates: [rate.id],
    });
    await stripe.invoices.addLines(id, { lines: [{ pricing: { price: "price_notes_pages" }, quantity: 10 }] });
    const spare = await stripe.invoiceItems.create({ customer, invoice: id, amount: 7777 });
    await stripe.invoiceItems.del(spare.id);
    const sent = await stripe.invoices.sendInvoice(id);
    assert.partialDeepStrictEqual(sent, { status: "open", total: 1200 });

    const line = { type: "invoice_line_item" as const, invoice_line_item: sent.lines.data[0].id };
    const note = await stripe.creditNotes.create({ invoice: id, lines: [{ ...line, quantity: 3 }] });
    assert.partialDeepStrictEqual(note, {
      subtotal: 300,
      total: 360,
      total_taxes: [{ amount: 60 }],
      type: "pre_payment",
    });
    await assert.rejects(stripe.creditNotes.create({ invoice: id, lines: [{ ...line, quantity: 8 }] }), /700 left/);
    await press(sent.hosted_invoice_url, "pay");
    assert.partialDeepStrictEqual(await stripe.invoices.retrieve(id), { status: "paid", amount_paid: 840 });
    assert.ok((await world.webhooksAbout(id)).includes("invoice.sent"));
  },
};
