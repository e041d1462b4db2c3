#include "sandbox/population/population.h"

#include "sandbox/population/customer_life.h"
#include "sandbox/population/people.h"

#include <cmath>

namespace billhook::sandbox {
namespace {

struct Offer {
    const char* app;
    const char* price;
    int weight;
    const char* upgrade = nullptr;
    int trialDays = 0;
};

constexpr std::array<Offer, 16> offers{{
    {"scout", "price_analyst_monthly", 12, "price_desk_monthly"},
    {"scout", "price_desk_monthly", 4},
    {"scout", "price_analyst_founder", 4, "price_desk_founder"},
    {"scout", "price_desk_founder", 2},
    {"metrics", "price_metrics_pro", 12, "price_metrics_team", 14},
    {"metrics", "price_metrics_team", 6},
    {"saas1", "price_s1_baby_month", 6, "price_s1_premium_month"},
    {"saas1", "price_s1_premium_month", 5, "price_s1_pro_month", 14},
    {"saas1", "price_s1_premium_eur", 5},
    {"saas1", "price_s1_premium_jpy", 3},
    {"saas1", "price_s1_pro_month", 3},
    {"notes", "price_notes_monthly", 12, "price_notes_yearly"},
    {"notes", "price_notes_yearly", 8},
    {"trips", "price_trips_monthly", 3, nullptr, 7},
    {"trips", "price_trips_annual", 1},
    {"trips", "price_trips_early", 1},
}};

const Offer& anyOffer(Simulation& simulation)
{
    int left = simulation.random.bounded(std::accumulate(
        offers.begin(), offers.end(), 0, [](int sum, const Offer& offer) { return sum + offer.weight; }));
    return *std::ranges::find_if(offers, [&](const Offer& offer) { return (left -= offer.weight) < 0; });
}

Form orderOf(Simulation& simulation, const Offer& offer, const Form& naming)
{
    Form order{
        {"mode", "subscription"}, {"line_items[0][price]", offer.price}, {"line_items[0][quantity]", "1"}};
    for (auto field = naming.begin(); field != naming.end(); ++field)
        order["subscription_data[metadata]" + field.key().mid(8)] = *field;
    if (offer.trialDays > 0)
        order["subscription_data[trial_period_days]"] = QString::number(offer.trialDays);
    if (offer.trialDays > 0 && simulation.chance(15))
        order.insert({{"payment_method_collection", "if_required"},
                      {"subscription_data[trial_settings][end_behavior][missing_payment_method]", "pause"}});
    if (offer.price == QLatin1StringView("price_s1_pro_month") && simulation.chance(50))
        order.insert({{"line_items[1][price]", "price_s1_seats"},
                      {"line_items[1][quantity]", QString::number(simulation.random.bounded(1, 4))}});
    if (simulation.chance(5))
        order["discounts[0][coupon]"] = "WELCOME20";
    return order;
}

void signUp(Simulation& simulation, ObjectStore& store, int number)
{
    static const QStringList soldByInvoice{"price_metrics_team", "price_desk_monthly", "price_s1_pro_month"};
    const Offer& offer = anyOffer(simulation);
    const Form naming{{"metadata[app_id]", offer.app},
                      {"metadata[user_id]", QString("u_%1").arg(1001 + number)}};
    Form business = anyBusiness(simulation.random, number, store.find(offer.price).text("currency"));
    business.insert(naming);
    const CustomerLife life(simulation, callRoute(store, "POST /v1/customers", business), naming);
    if (simulation.chance(6))
        return;
    if (soldByInvoice.contains(offer.price) && simulation.chance(18))
        return life.subscribeByInvoice(store, offer.price);
    life.subscribe(store, orderOf(simulation, offer, naming), offer.upgrade);
    if (offer.app == QLatin1StringView("notes"))
        life.maybeBuyPages();
}

/// Disputes are rare, so a business of some size is given a few that are still open at the end.
void planOpenDisputes(Simulation& simulation, int customers, qint64 end)
{
    for (int i = 0; i < customers / 600; ++i) {
        simulation.plan(end - simulation.random.bounded(day, 7 * day), [&simulation](ObjectStore& store) {
            const Resources charges =
                callRoute(store, "GET /v1/charges", {{"limit", "100"}}).children("data");
            const Resource charge =
                firstWith(charges.mid(simulation.random.bounded(40, 80)), "status", "succeeded");
            callRoute(store, "POST /v1/sandbox/disputes", {{"charge", charge.id()}});
        });
    }
}

} // namespace

bool populate(Sandbox& sandbox, int customers, quint32 seed, qint64 end,
              const std::function<bool(qint64, qint64)>& proceed)
{
    const qint64 start = sandbox.store().now();
    sandbox.change([](ObjectStore& store) {
        callRoute(store, "POST /v1/coupons",
                  {{"id", "WELCOME20"},
                   {"percent_off", "20"},
                   {"duration", "repeating"},
                   {"duration_in_months", "3"}});
        callRoute(store, "POST /v1/promotion_codes",
                  {{"promotion[coupon]", "WELCOME20"}, {"code", "WELCOME20"}});
    });
    Simulation simulation(sandbox, seed);
    // The business grows, so later days get more of the sign-ups.
    for (int i = 0; i < customers; ++i) {
        const double share = std::pow((i + simulation.random.generateDouble()) / customers, 0.6);
        simulation.plan(start + static_cast<qint64>(share * static_cast<double>(end - start)),
                        [&simulation, i](ObjectStore& store) { signUp(simulation, store, i); });
    }
    planOpenDisputes(simulation, customers, end);
    const qint64 days = (end - start + day - 1) / day;
    for (qint64 done = 1; done <= days; ++done) {
        simulation.runUntil(std::min(start + done * day, end));
        if (!proceed(done, days))
            return false;
    }
    return true;
}

} // namespace billhook::sandbox
