#include "tests/engine/history.h"
#include "tests/support/quill.h"

// Prices that no plan lists by their id, and quantities.
namespace billhook::test {
namespace {

/// A price of the same product that was agreed with one customer.
Line negotiated(History& s, Line line)
{
    line.price = s.newId("price");
    line.priceFields = merged(line.priceFields, {{"unit_amount", 777}, {"lookup_key", QJsonValue()}});
    return line;
}

void aLookupKeyGivesItsPlansTierAndQuantityMultipliesFeatures(History& s)
{
    s.customer("quill");
    const Billed subscription = s.subscribe(0, {quill::pro(7)});
    s.expectAccess(
        day, {{"tier", "pro"},
              {"features", QJsonObject{{"seats", 14}, {"limits.boards", 10}, {"history", "unlimited"}}}});
    s.expectNoFinding("unknown_price", {subscription.id});
}

void aPriceKeepsItsTierWhenItsLookupKeyMovesOn(History& s)
{
    Line former = negotiated(s, quill::pro());
    former.priceFields["product"] = s.newId("prod");
    s.send(0, "price.updated", quill::priceOf(former), {}, {{"lookup_key", "quill_pro"}});
    const QString customerId = s.customer("quill");
    const Billed subscription = s.subscribe(0, {former});
    s.expectRow(customerId, {{"tier", "pro"}});
    s.expectNoFinding("unknown_price", {subscription.id});
}

void anUnlistedPriceGivesItsProductsTier(History& s)
{
    s.unnamedCustomer("quill");
    const Billed subscription =
        s.subscribe(0, {negotiated(s, quill::basic(4))}, {{"metadata", QJsonObject{{"user_id", s.user}}}});
    s.expectAccess(day, {{"tier", "basic"}, {"features", QJsonObject{{"seats", 4}}}});
    s.expectFinding("unknown_price", {subscription.id});
}

void anUnlistedPriceRaisesATier(History& s)
{
    s.customer("quill");
    Billed subscription = s.subscribe(0, {quill::basic()});
    s.change(hour, subscription, [&](Billed& changed) { changed.lines = {negotiated(s, quill::pro())}; });
    s.expectAccess(day, {{"tier", "pro"}});
}

void anUnlistedPriceLowersNobody(History& s)
{
    s.customer("quill");
    Billed subscription = s.subscribe(0, {quill::pro()});
    s.change(hour, subscription, [&](Billed& changed) { changed.lines = {negotiated(s, quill::basic())}; });
    s.expectAccess(day, {{"tier", "pro"}});
    s.expectFinding("unknown_price", {subscription.id});
}

/// Metrics sells two tiers as prices of one product.
void aProductWithTwoTiersSaysNothingOfAnUnlistedPrice(History& s)
{
    s.customer("metrics");
    const Billed subscription = s.subscribe(0, {Line{s.newId("price"), 1, {{"product", "prod_metrics"}}}});
    s.expectAccess(day, {{"tier", "free"}, {"state", "active"}});
    s.expectFinding("unknown_price", {subscription.id});
}

} // namespace

QList<Telling> planHistories()
{
    return {TELLING(aLookupKeyGivesItsPlansTierAndQuantityMultipliesFeatures),
            TELLING(aPriceKeepsItsTierWhenItsLookupKeyMovesOn),
            TELLING(anUnlistedPriceGivesItsProductsTier),
            TELLING(anUnlistedPriceRaisesATier),
            TELLING(anUnlistedPriceLowersNobody),
            TELLING(aProductWithTwoTiersSaysNothingOfAnUnlistedPrice)};
}

} // namespace billhook::test
