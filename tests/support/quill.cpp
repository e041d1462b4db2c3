#include "tests/support/quill.h"

#include "mirror/apps/apps.h"

namespace billhook::test::quill {

Line basic(qint64 quantity)
{
    return {"price_quill_basic", quantity, {{"product", "prod_quill_basic"}, {"unit_amount", 1000}}};
}

Line pro(qint64 quantity)
{
    return {"price_quill_pro",
            quantity,
            {{"product", "prod_quill_pro"}, {"unit_amount", 4000}, {"lookup_key", "quill_pro"}}};
}

Line yearly()
{
    const QJsonObject recurring{{"interval", "year"}, {"interval_count", 1}};
    return {"price_quill_year",
            1,
            {{"product", "prod_quill_pro"}, {"unit_amount", 40'000}, {"recurring", recurring}}};
}

Line lifetime()
{
    return {"price_quill_life",
            1,
            {{"product", "prod_quill_life"}, {"unit_amount", 30'000}, {"recurring", QJsonValue()}}};
}

Line topUp()
{
    return {"price_quill_topup",
            1,
            {{"product", "prod_quill_topup"}, {"unit_amount", 2000}, {"recurring", QJsonValue()}}};
}

QJsonObject priceOf(const Line& line)
{
    return merged(priceJson(line.price), line.priceFields);
}

QJsonObject app()
{
    return QJsonDocument::fromJson(R"({
        "id": "quill", "grace_days": 3, "user_keys": ["referenceId", "user_id"], "base_url": "https://quill.example",
        "tiers": [{"id": "free", "features": {"credits": 0}},
                  {"id": "basic", "features": {"seats": 1}},
                  {"id": "pro", "features": {"seats": 2, "limits": {"boards": 10}, "history": "unlimited"}}],
        "plans": [{"id": "basic", "tier": "basic", "price": "price_quill_basic", "per_unit": ["seats"]},
                  {"id": "pro", "tier": "pro", "price": "quill_pro", "per_unit": ["seats", "history"]},
                  {"id": "yearly", "tier": "pro", "price": "price_quill_year"},
                  {"id": "forever", "tier": "pro", "price": "price_quill_life"}],
        "packs": [{"id": "topup", "price": "price_quill_topup", "adds": {"credits": 500}}]})")
        .object();
}

void addTo(Scratch& scratch, const QJsonObject& changes)
{
    saveApp(scratch.db(), merged(app(), changes), {});
    Story story("quill");
    for (const Line& line : {basic(), pro(), yearly(), lifetime(), topUp()})
        story.send(-month, "price.created", priceOf(line));
    scratch.deliver(story.events);
}

} // namespace billhook::test::quill
