#include "sandbox/billing/checkout_amounts.h"

#include "sandbox/api/render.h"

namespace billhook::sandbox {
namespace {

/// Discounts and taxes as a session shows them, with their objects whole, since these are rolled back.
QJsonObject breakdownOf(const ObjectStore& store, const Resources& discounts, const Resources& taxes)
{
    Resource breakdown{{"discounts", QJsonArray()}, {"taxes", QJsonArray()}};
    for (const Resource& each : discounts) {
        const Resource discount =
            store.find(each.text("discount")).unset({"deleted", "invoice", "subscription", "customer"});
        breakdown.append("discounts",
                         QJsonObject{{"amount", each["amount"]}, {"discount", render(store, discount)}});
    }
    for (const Resource& tax : taxes)
        breakdown.append(
            "taxes",
            Resource{{"rate", render(store, store.find(tax["tax_rate_details"]["tax_rate"].toString()))}}
                .copy(tax, {"amount", "taxability_reason", "taxable_amount"})
                .json());
    return breakdown.json();
}

} // namespace

void copyAmounts(const ObjectStore& store, const Resource& invoice, Resource& session)
{
    Resources lines = session.children("_lines");
    Resources billed = invoice.children("lines");
    for (Resource& line : lines) {
        const auto own = std::ranges::find(billed, line["price"], [](const Resource& each) {
            return each["pricing"]["price_details"]["price"];
        });
        const Resource match = own == billed.end() ? Resource() : billed.takeAt(own - billed.begin());
        const qint64 tax = sumOf(match.children("taxes"), "amount");
        const QJsonObject parts =
            breakdownOf(store, match.children("discount_amounts"), match.children("taxes"));
        line.set({{"amount_subtotal", match.number("amount")},
                  {"amount_discount", sumOf(match.children("discount_amounts"), "amount")},
                  {"amount_tax", tax},
                  {"amount_total", match.number("_net") + tax},
                  {"_discounts", parts["discounts"]},
                  {"_taxes", parts["taxes"]}});
    }
    session.set({{"_lines", arrayOf(lines)},
                 {"amount_subtotal", sumOf(lines, "amount_subtotal")},
                 {"amount_total", sumOf(lines, "amount_total")},
                 {"total_details", QJsonObject{{"amount_discount", sumOf(lines, "amount_discount")},
                                               {"amount_shipping", 0},
                                               {"amount_tax", sumOf(lines, "amount_tax")}}},
                 {"_total_details.breakdown", breakdownOf(store, invoice.children("total_discount_amounts"),
                                                          invoice.children("total_taxes"))}});
    if (invoice.child("automatic_tax").flag("enabled"))
        session.setIn("automatic_tax", "status", invoice.child("automatic_tax")["status"]);
}

} // namespace billhook::sandbox
