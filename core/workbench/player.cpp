#include "workbench/player.h"

#include "base/json.h"
#include "billing/versions/json_path.h"
#include "crypto/digest.h"
#include "stripe/writes.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace billhook::workbench {
namespace {

// A renewal's invoice is a draft for an hour.
constexpr qint64 renewalSeconds = 2 * qint64(3600);

QJsonValue itemValue(const QJsonObject& subscription, const QString& path)
{
    return valueAt(subscription, "items.data[0]." + path);
}

} // namespace

Player::Player(SandboxHost& host, const ScenarioPlans& plans, const QString& userId,
               const PlayerOptions& options)
    : m_host(host),
      m_plans(plans),
      m_userId(userId),
      m_email(emailOf(userId)),
      m_options{{"events", options.isOldShape ? "old" : "current"}, {"withhold", options.withholds}}
{
    if (options.isGuest)
        m_options["guest"] = QString(crypto::randomBytes(8).toHex());
}

QJsonObject Player::ask(stripe::Request request)
{
    m_options["customer"] = m_customerId;
    request.params["sandbox"] = m_options;
    stripe::Reply reply = m_host.call(request, m_proceed);
    m_now = reply.answeredAt;
    for (const QJsonValue event : reply.json.take(u"sandbox_events").toArray())
        m_events << event.toObject();
    return reply.json;
}

QJsonObject Player::post(const QString& path, const QJsonObject& params)
{
    return ask({path, params, "POST"});
}

QJsonObject Player::subscription()
{
    if (m_subscriptionId.isEmpty())
        throw Error(Text::tr("No earlier step has subscribed."));
    return ask({"subscriptions/" + m_subscriptionId});
}

QJsonObject Player::latest(const QString& list, const QString& status)
{
    for (const QJsonValue object : ask({list, {{"customer", m_customerId}}}).value(u"data").toArray()) {
        if (object[u"status"] == status)
            return object.toObject();
    }
    throw Error(Text::tr("None of the customer's %1 has the status %2.").arg(list, status));
}

QString Player::priceFor(Role role)
{
    if (role != Role::Unknown)
        return m_plans.plans.value(role).price.id;
    const Price like = m_plans.plans.value(Role::Chosen).price;
    const QJsonObject recurring{{"interval", like.interval}, {"interval_count", like.intervalCount}};
    return post("prices", {{"currency", like.currency},
                           {"unit_amount", like.unitAmount.value_or(1000) + 100},
                           {"recurring", recurring},
                           {"product_data", QJsonObject{{"name", "A plan made in the Dashboard"}}}})
        .value(u"id")
        .toString();
}

void Player::subscribe(const Step& step)
{
    const Offer offer = m_plans.plans.value(step.plan, m_plans.plans.value(Role::Chosen));
    Order order{.lines = {OrderLine{priceFor(step.plan), 1}},
                .trialDays = step.days,
                .successUrl = "https://example.com/thanks"};
    order.quote.planId = offer.listedAs;
    order.quote.tier = offer.tier;
    order.quote.isFounder = offer.isFounder;

    stripe::Request checkout = stripe::createCheckout({m_plans.app.id, m_userId, m_customerId}, order, {});
    if (step.paying == Paying::Nothing) {
        const QJsonObject pauses{{"end_behavior", QJsonObject{{"missing_payment_method", "pause"}}}};
        checkout.params = withValueAt(checkout.params, "subscription_data.trial_settings", pauses);
        checkout.params["payment_method_collection"] = "if_required";
    }
    const QString session = ask(checkout).value(u"id").toString();
    m_subscriptionId =
        post("sandbox/checkouts/" + session, {{"outcome", step.paying == Paying::Bank ? "transfer" : "pay"}})
            .value(u"subscription")
            .toString();
}

void Player::changePlan(const Step& step)
{
    const QJsonObject held = subscription();
    const auto itemsOf = [](const QJsonObject& item) { return QJsonValue(QJsonArray{item}); };
    const QString price = priceFor(step.plan);
    if (!step.atPeriodEnd) {
        post("subscriptions/" + m_subscriptionId,
             {{"items", itemsOf({{"id", itemValue(held, "id")}, {"price", price}})},
              {"proration_behavior", "always_invoice"}});
        return;
    }
    const QJsonObject present{{"items", itemsOf({{"price", itemValue(held, "price.id")}})},
                              {"end_date", itemValue(held, "current_period_end")}};
    const QJsonObject next{{"items", itemsOf({{"price", price}})}};
    const QJsonObject schedule = post("subscription_schedules", {{"from_subscription", m_subscriptionId}});
    post("subscription_schedules/" + schedule[u"id"].toString(),
         {{"phases", QJsonArray{present, next}}, {"end_behavior", "release"}});
}

void Player::wait(const Step& step)
{
    if (!step.atPeriodEnd) {
        post("sandbox/clock", {{"days", step.days}});
        return;
    }
    MaybeInstant first;
    for (const QJsonValue held :
         ask({"subscriptions", {{"customer", m_customerId}}}).value(u"data").toArray()) {
        if (const Instant end = fromUnix(itemValue(held.toObject(), "current_period_end").toInteger());
            end > m_now)
            first = earliest(first, end);
    }
    if (!first)
        throw Error(Text::tr("No subscription has a period that is still to end."));
    post("sandbox/clock", {{"to", toUnix(*first) + renewalSeconds}});
}

void Player::request(stripe::Request request)
{
    QString params = compactText(request.params);
    QHash<QString, QString> ids{{"{customer}", m_customerId}, {"{user}", m_userId}};
    if (!m_subscriptionId.isEmpty()) {
        const QJsonObject held = subscription();
        ids.insert({{"{subscription}", m_subscriptionId},
                    {"{item}", itemValue(held, "id").toString()},
                    {"{invoice}", held[u"latest_invoice"].toString()}});
    }
    for (auto id = ids.cbegin(); id != ids.cend(); ++id) {
        request.path.replace(id.key(), stripe::segment(*id));
        params.replace(id.key(), jsonText(*id).chopped(1).mid(1));
    }
    request.params = parseJsonObject(params.toUtf8());
    ask(request);
}

Events Player::stock(const Proceed& proceed)
{
    m_proceed = proceed;
    post("sandbox/catalog", {{"products", m_plans.products}});
    return std::exchange(m_events, {});
}

Events Player::play(const Step& step, const Proceed& proceed)
{
    m_proceed = proceed;
    if (m_customerId.isEmpty())
        m_customerId =
            ask(stripe::createCustomer({m_plans.app.id, m_userId}, m_email)).value(u"id").toString();
    const auto subscriptionPath = [this] {
        return "subscriptions/" + subscription().value(u"id").toString();
    };

    switch (step.kind) {
    case StepKind::Subscribe:
        subscribe(step);
        break;
    case StepKind::ChangePlan:
        changePlan(step);
        break;
    case StepKind::Cancel:
        step.atPeriodEnd ? post(subscriptionPath(), {{"cancel_at_period_end", true}})
                         : ask({subscriptionPath(), {}, "DELETE"});
        break;
    case StepKind::UndoCancel:
        post(subscriptionPath(), {{"cancel_at_period_end", false}});
        break;
    case StepKind::ChangeCard: {
        const QJsonObject card{
            {"default_payment_method", step.cardWorks ? "pm_card_visa" : "pm_card_chargeCustomerFail"}};
        post("customers/" + m_customerId, {{"invoice_settings", card}});
        break;
    }
    case StepKind::PayInvoice:
        post("invoices/" + latest("invoices", "open").value(u"id").toString() + "/pay");
        break;
    case StepKind::Refund:
        post("refunds", {{"charge", latest("charges", "succeeded").value(u"id")}});
        break;
    case StepKind::DeleteCustomer:
        ask({"customers/" + m_customerId, {}, "DELETE"});
        break;
    case StepKind::Wait:
        wait(step);
        break;
    case StepKind::Request:
        request(step.request);
        break;
    }
    return std::exchange(m_events, {});
}

Events playStep(Player& player, const Scenario& scenario, qsizetype step, const Proceed& proceed)
{
    try {
        return player.play(scenario.steps.at(step), proceed);
    } catch (const stripe::Cancelled&) {
        throw;
    } catch (const Error& error) {
        throw Error(Text::tr("Step %1 of %2 cannot be done. %3")
                        .arg(QString::number(step + 1), scenario.name, error.message()));
    }
}

QString emailOf(const QString& userId)
{
    static const QRegularExpression unfit("[^A-Za-z0-9_-]");
    return userId.contains('@') ? userId : QString(userId).replace(unfit, "-") + "@example.com";
}

QByteArray bodyOf(const QJsonObject& event)
{
    return QJsonDocument(event).toJson();
}

} // namespace billhook::workbench
