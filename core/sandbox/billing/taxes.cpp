#include "sandbox/billing/taxes.h"

#include "sandbox/arithmetic.h"
#include "sandbox/billing/pricing.h"

namespace billhook::sandbox {
namespace {

/// The countries where the account collects tax, with their standard rates in tenths of a percent.
qint64 standardRateIn(const QString& country)
{
    static const QHash<QString, qint64> rates{{"AT", 200}, {"AU", 100}, {"BE", 210}, {"CH", 81},
                                              {"DE", 190}, {"DK", 250}, {"ES", 210}, {"FR", 200},
                                              {"GB", 200}, {"IE", 230}, {"IT", 220}, {"JP", 100},
                                              {"NL", 210}, {"NO", 250}, {"PL", 230}, {"SE", 250}};
    return rates.value(country);
}

/// As at Stripe, the rates of automatic tax are archived, and say which way they were applied.
Resource automaticRate(ObjectStore& store, const QString& country, bool isInclusive)
{
    const QString id = "txr_sandbox" + country + (isInclusive ? "inclusive" : "exclusive");
    if (const Resource known = store.find(id); known.has("id"))
        return known;
    const qint64 tenths = standardRateIn(country);
    const QString type = country == u"AU"   ? "gst"
                         : country == u"JP" ? "jct"
                         : tenths > 0       ? "vat"
                                            : "sales_tax";
    return store.put(store.make("tax_rate", "txr",
                                {{"id", id},
                                 {"active", false},
                                 {"country", country},
                                 {"jurisdiction", country},
                                 {"jurisdiction_level", "country"},
                                 {"tax_type", type},
                                 {"display_name", tenths > 0 ? type.toUpper() : "Tax"},
                                 {"inclusive", isInclusive},
                                 {"percentage", static_cast<double>(tenths) / 10},
                                 {"effective_percentage", static_cast<double>(tenths) / 10},
                                 {"_millionths", tenths * 1000}}));
}

/// Empty for a customer who pays tax.
QString exemptionOf(const Resource& customer)
{
    return customer["tax_exempt"] == "reverse"  ? "reverse_charge"
           : customer["tax_exempt"] == "exempt" ? "customer_exempt"
                                                : "";
}

Resource taxEntry(const Resource& rate, qint64 tax, qint64 net, const QJsonValue& reason)
{
    return {{"type", "tax_rate_details"},
            {"tax_rate_details", QJsonObject{{"tax_rate", rate.id()}}},
            {"tax_behavior", rate.flag("inclusive") ? "inclusive" : "exclusive"},
            {"amount", tax},
            {"taxable_amount", net},
            {"taxability_reason", reason}};
}

qint64 withoutInclusiveRates(const ObjectStore& store, qint64 amount, const QStringList& rateIds)
{
    qint64 inclusive = 0;
    for (const QString& id : rateIds) {
        if (const Resource rate = store.find(id); rate.flag("inclusive"))
            inclusive += rate.number("_millionths");
    }
    return shareOf(amount, wholeRate, wholeRate + inclusive);
}

/// The account is in the United States, so a business elsewhere that gives its tax id accounts for the tax
/// itself.
Resources automaticTaxesOn(ObjectStore& store, qint64 amount, const Resource& line, const Resource& customer)
{
    const QString country = taxCountryOf(store, customer);
    if (country.isEmpty())
        return {};
    const Resource price =
        priceIn(store.find(line["pricing"]["price_details"]["price"].toString()), line.text("currency"));
    const Resource rate = automaticRate(
        store, country, line["_tax_behavior"].toString(price.text("tax_behavior")) == u"inclusive");
    QString exemption = exemptionOf(customer);
    if (standardRateIn(country) == 0)
        exemption = "not_collecting";
    else if (exemption.isEmpty() && !store.all("tax_id", customer.id()).isEmpty())
        exemption = "reverse_charge";
    if (!exemption.isEmpty())
        return {taxEntry(rate, 0, 0, exemption)};
    return {taxesOn(store, amount, {rate.id()}, {}).first().set("taxability_reason", "standard_rated")};
}

} // namespace

QString taxCountryOf(const ObjectStore& store, const Resource& customer)
{
    const Resource method = store.find(customer.child("invoice_settings").text("default_payment_method"));
    for (const Resource& holder : {customer.child("shipping"), customer, method.child("billing_details")}) {
        if (const QString country = holder.child("address").text("country"); country.size() == 2)
            return country.toUpper();
    }
    return {};
}

QJsonObject taxStatusOf(const ObjectStore& store, const Resource& customer)
{
    QJsonObject status{{"automatic_tax", "unrecognized_location"},
                       {"ip_address", QJsonValue()},
                       {"location", QJsonValue()},
                       {"provider", "stripe"}};
    const QString country = taxCountryOf(store, customer);
    if (country.isEmpty())
        return status;
    const QString source = customer.child("shipping").child("address").has("country") ? "shipping_destination"
                           : customer.child("address").has("country")                 ? "billing_address"
                                                                                      : "payment_method";
    status["automatic_tax"] = standardRateIn(country) > 0 ? "supported" : "not_collecting";
    status["location"] = QJsonObject{{"country", country}, {"source", source}, {"state", QJsonValue()}};
    return status;
}

void requireTaxLocation(const ObjectStore& store, const Resource& owner)
{
    if (owner.child("automatic_tax").flag("enabled")
        && taxCountryOf(store, store.find(owner.customerId())).isEmpty())
        throw ApiError("The customer's location isn't recognized. Set a valid customer address in order to "
                       "automatically calculate tax.",
                       {}, "customer_tax_location_invalid");
}

Resources taxesOn(const ObjectStore& store, qint64 amount, const QStringList& rateIds,
                  const Resource& customer)
{
    const qint64 net = withoutInclusiveRates(store, amount, rateIds);
    const QString exemption = exemptionOf(customer);
    qint64 included = amount - net;
    Resources taxes;
    for (const QString& id : rateIds) {
        const Resource rate = store.find(id);
        const qint64 tax = exemption.isEmpty() ? shareOf(net, rate.number("_millionths"), wholeRate) : 0;
        included -= rate.flag("inclusive") ? tax : 0;
        taxes << taxEntry(rate, tax, net, exemption.isEmpty() ? "not_available" : exemption);
    }
    // Rounding must not change a price that includes its tax.
    const auto first =
        std::ranges::find_if(taxes, [](const Resource& tax) { return tax["tax_behavior"] == "inclusive"; });
    if (first != taxes.end() && exemption.isEmpty())
        first->add("amount", included);
    return taxes;
}

void taxLines(ObjectStore& store, const Resource& invoice, Resources& lines)
{
    const Resource customer = store.find(invoice.customerId());
    const bool isAutomatic = invoice.child("automatic_tax").flag("enabled");
    for (Resource& line : lines) {
        const qint64 amount = line.number("amount") - sumOf(line.children("discount_amounts"), "amount");
        const QStringList rateIds =
            line.has("_tax_rates") ? line.texts("_tax_rates") : invoice.texts("default_tax_rates");
        const Resources taxes = isAutomatic ? automaticTaxesOn(store, amount, line, customer)
                                            : taxesOn(store, amount, rateIds, customer);
        // With a rate of the account's own, a customer who is exempt pays the price less the tax that it
        // includes.
        line.set({{"taxes", taxes.isEmpty() ? QJsonValue() : arrayOf(taxes)},
                  {"_net", isAutomatic ? amount - includedTax(taxes)
                                       : withoutInclusiveRates(store, amount, rateIds)}});
    }
}

Resources totalTaxes(const Resources& lines)
{
    Resources totals;
    for (const Resource& line : lines) {
        for (const Resource& tax : line.children("taxes")) {
            const auto same = std::ranges::find(totals, tax["tax_rate_details"], [](const Resource& total) {
                return total["tax_rate_details"];
            });
            if (same == totals.end())
                totals << tax;
            else
                same->add("amount", tax.number("amount")).add("taxable_amount", tax.number("taxable_amount"));
        }
    }
    return totals;
}

qint64 includedTax(const Resources& taxes)
{
    qint64 sum = 0;
    for (const Resource& tax : taxes)
        sum += tax["tax_behavior"] == "inclusive" ? tax.number("amount") : 0;
    return sum;
}

} // namespace billhook::sandbox
