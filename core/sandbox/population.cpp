#include "sandbox/population.h"

#include "sandbox/life/clock.h"
#include "sandbox/life/customers.h"
#include "sandbox/pages/page.h"
#include "sandbox/routes/routes.h"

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

class Population {
public:
    Population(Sandbox& sandbox, quint32 seed) : m_sandbox(sandbox), m_random(seed) {}

    /// The business grows, so later days get more of the sign-ups.
    void planSignUps(int customers, qint64 end)
    {
        const qint64 start = m_sandbox.store().now();
        for (int i = 0; i < customers; ++i) {
            const double share = std::pow((i + m_random.generateDouble()) / customers, 0.6);
            m_plans.emplace(start + static_cast<qint64>(share * static_cast<double>(end - start)),
                            [this, i](ObjectStore& store) { signUp(store, i); });
        }
    }

    void runUntil(qint64 time)
    {
        while (!m_plans.empty() && m_plans.begin()->first <= time) {
            const auto plan = m_plans.extract(m_plans.begin());
            m_sandbox.change([&](ObjectStore& store) { advanceClock(store, plan.key()); });
            try {
                m_sandbox.change(plan.mapped());
            } catch (const ApiError&) {
                // Harmless: people also try what is no longer possible, such as upgrading after they have
                // left.
            }
        }
        m_sandbox.change([&](ObjectStore& store) { advanceClock(store, time); });
    }

private:
    using Action = std::function<void(ObjectStore&)>;

    static Resource post(ObjectStore& store, const QString& path, const Form& form,
                         const QString& method = "POST")
    {
        Call call{store, Params(form), "/v1/" + path};
        Resource result = dispatch(method, call);
        call.params.refuseUnread();
        return result;
    }

    bool chance(int percent) { return m_random.bounded(100) < percent; }
    qint64 daysFromNow(int least, int most)
    {
        return m_sandbox.store().now() + least * day + m_random.bounded((most - least) * day);
    }

    const Offer& anyOffer()
    {
        int left = m_random.bounded(std::accumulate(
            offers.begin(), offers.end(), 0, [](int sum, const Offer& offer) { return sum + offer.weight; }));
        return *std::ranges::find_if(offers, [&](const Offer& offer) { return (left -= offer.weight) < 0; });
    }

    Form anyPerson(int number)
    {
        static const QStringList firsts =
            QString("Alder Harbor Kestrel Mekong Oakline Sakura Pinewood Lumen Tern Quarry Birch Café Müller "
                    "Đông Fjord Juniper Marlow "
                    "Nimbus Orchard Pebble Quill Rowan Saffron Thistle Umber Vela Willow Yarrow Zephyr Atlas "
                    "Bramble Cinder Dune Ember Fable Garnet Heron Indigo "
                    "Jasper Lark Meadow Norte Opal Prairie Río Sable Tundra Vesper Wren Acorn")
                .split(' ');
        static const QStringList seconds =
            QString("Labs Studio Data Works Press Travel Yard Partners Digital Supply Media Design Systems "
                    "Collective Foundry "
                    "Analytics Books Logistics Health Kitchen Robotics Audio Maps Legal Energy Games Films "
                    "Capital Garden School Tools Cycles Coffee Textiles "
                    "Ventures Research Marine Print Realty Clinic Group")
                .split(' ');
        static const QStringList boxes{"ops", "hello", "billing", "pay", "team", "admin", "accounts"};
        // The two lengths share no factor, so no pair comes twice until all have come.
        const QString& first = firsts[number % firsts.size()];
        const QString& second = seconds[number % seconds.size()];
        QString domain =
            (first + second).toLower().replace(u'đ', 'd').normalized(QString::NormalizationForm_D);
        domain.removeIf([](QChar c) { return c.isMark(); });
        return {{"name", first + ' ' + second},
                {"email", boxes[m_random.bounded(boxes.size())] + '@' + domain + ".example"}};
    }

    /// Through Checkout, as apps do.
    static Resource buy(ObjectStore& store, const Form& buyer, Form form)
    {
        form.insert(buyer);
        const QString sessionId = post(store, "checkout/sessions", form).id();
        checkoutPage(store, sessionId, {{"outcome", "pay"}});
        return store.find(store.find(sessionId).text("subscription"));
    }

    void signUp(ObjectStore& store, int number)
    {
        const Offer& offer = anyOffer();
        const Form naming{{"metadata[app_id]", offer.app},
                          {"metadata[user_id]", QString("u_%1").arg(1001 + number)}};
        Form person = anyPerson(number);
        person.insert(naming);
        Form buyer = naming;
        buyer["customer"] = post(store, "customers", person).id();
        if (chance(6))
            return;

        Form order{{"mode", "subscription"},
                   {"line_items[0][price]", offer.price},
                   {"line_items[0][quantity]", "1"}};
        for (auto field = naming.begin(); field != naming.end(); ++field)
            order["subscription_data[metadata]" + field.key().mid(8)] = *field;
        if (offer.trialDays > 0)
            order["subscription_data[trial_period_days]"] = QString::number(offer.trialDays);
        if (offer.trialDays > 0 && chance(15))
            order.insert(
                {{"payment_method_collection", "if_required"},
                 {"subscription_data[trial_settings][end_behavior][missing_payment_method]", "pause"}});
        if (offer.price == QLatin1StringView("price_s1_pro_month") && chance(50))
            order.insert({{"line_items[1][price]", "price_s1_seats"},
                          {"line_items[1][quantity]", QString::number(m_random.bounded(1, 4))}});
        if (chance(5))
            order["discounts[0][coupon]"] = "WELCOME20";
        planLife(offer, buyer, buy(store, buyer, order));
    }

    void planLife(const Offer& offer, const Form& buyer, const Resource& subscription)
    {
        const QString path = "subscriptions/" + subscription.id();
        const auto maybe = [this](int percent, qint64 at, const Action& action) {
            if (chance(percent))
                m_plans.emplace(at, action);
        };
        maybe(45, daysFromNow(3, 420), [=](ObjectStore& store) {
            post(store, path, {{"cancel_at", "max_period_end"}});
        });
        maybe(offer.upgrade ? 14 : 0, daysFromNow(20, 240), [=](ObjectStore& store) {
            post(store, path,
                 {{"items[0][id]", subscription["items"][0]["id"].toString()},
                  {"items[0][price]", offer.upgrade}});
        });
        maybe(offer.app == QLatin1StringView("notes") ? 12 : 0, daysFromNow(5, 200), [=](ObjectStore& store) {
            buy(store, buyer,
                {{"mode", "payment"},
                 {"line_items[0][price]", "price_notes_pages"},
                 {"line_items[0][quantity]", "2"},
                 {"metadata[pack]", "pages"},
                 {"metadata[quantity]", "2"}});
        });
        maybe(2, daysFromNow(1, 90), [=](ObjectStore& store) {
            post(store, "refunds",
                 {{"charge", store.all("charge", subscription.customerId()).value(0).id()},
                  {"reason", "requested_by_customer"}});
        });
        maybe(24, daysFromNow(10, 300), [=, this](ObjectStore& store) {
            const QString portalId =
                post(store, "billing_portal/sessions", {{"customer", subscription.customerId()}}).id();
            portalPage(store, portalId, {{"outcome", "decline"}});
            const qint64 renewal =
                store.find(subscription.id())["items"][0]["current_period_end"].toInteger();
            if (chance(60))
                m_plans.emplace(std::max(renewal, store.now()) + m_random.bounded(day, 12 * day),
                                [=](ObjectStore& later) {
                                    portalPage(later, portalId, {{"outcome", "pay"}});
                                });
        });
    }

    Sandbox& m_sandbox;
    QRandomGenerator m_random;
    std::multimap<qint64, Action> m_plans;
};

} // namespace

bool populate(Sandbox& sandbox, int customers, quint32 seed, qint64 end,
              const std::function<bool(qint64, qint64)>& proceed)
{
    const qint64 start = sandbox.store().now();
    sandbox.change([](ObjectStore& store) {
        Call call{store,
                  Params({{"id", "WELCOME20"},
                          {"percent_off", "20"},
                          {"duration", "repeating"},
                          {"duration_in_months", "3"}}),
                  "/v1/coupons"};
        dispatch("POST", call);
    });
    Population population(sandbox, seed);
    population.planSignUps(customers, end);
    const qint64 days = (end - start + day - 1) / day;
    for (qint64 done = 1; done <= days; ++done) {
        population.runUntil(std::min(start + done * day, end));
        if (!proceed(done, days))
            return false;
    }
    return true;
}

} // namespace billhook::sandbox
