#include "base/json.h"
#include "billing/words/words.h"
#include "exercise/stories.h"
#include "fixes/reconcile/table_link.h"
#include "mirror/customer_summaries.h"
#include "mirror/ingest.h"
#include "store/app_rows.h"
#include "store/app_table/app_table.h"
#include "store/audit.h"
#include "store/findings.h"
#include "store/journal.h"
#include "store/settings.h"
#include "store/usage.h"
#include "stripe/changes.h"
#include "stripe/entry.h"
#include "stripe/reads.h"

namespace billhook::exercise {
namespace {

/// A check of one value, which is read once the fix is done.
OwnCheck leaves(const QString& what, const QString& expected, const std::function<QString()>& read)
{
    return [=](const FixOutcome&) { return Comparisons{Comparison{what, expected, read()}}; };
}

QString tierOf(JobContext& context, const store::User& user)
{
    QString tier;
    context.db().read([&] { tier = accessOfUser(context.db(), user, context.now()).access.tier; });
    return tier;
}

QStringList openFindingsOf(JobContext& context, const TestCustomer& customer, FindingKind kind)
{
    refreshSummaries(context.db(), context.now());
    QStringList ids;
    for (const Finding& finding : store::openFindings(context.db(), context.now(), customer.id())) {
        if (finding.kind == kind)
            ids << findingId(finding);
    }
    return ids;
}

QString mirrored(store::Database& db, const QString& id, QStringView field)
{
    const std::optional<Version> newest = store::findNewest(db, id);
    return newest ? newest->json[field].toVariant().toString() : QString();
}

void people(Runner& fixes, TestCustomer& customer)
{
    JobContext& context = fixes.context();
    store::Database& db = context.db();
    const store::User user{customer.account().app().id, customer.userId()};
    const store::User other{user.appId, user.id + "_other"};
    const auto givesTier = [&](const store::User& whom, const QString& tier) {
        return leaves(Text::tr("Tier"), tier, [&context, whom] { return tierOf(context, whom); });
    };
    customer.useCard(TestCustomer::Card::Pays);
    customer.subscribe({"basic"});
    const QString until = toIso(context.now() + std::chrono::days(30));
    fixes.runLocal({"grant", customer.id(), {{"tier", "plus"}, {"until", until}}}, givesTier(user, "plus"));
    fixes.runLocal({"end-grant", customer.id()}, givesTier(user, "basic"));
    fixes.runLocal({"link", customer.id(), {{"user", other.id}}}, givesTier(other, "basic"));
    fixes.runLocal({"unlink", customer.id()}, givesTier(other, "free"));
    fixes.runLocal({"note", customer.id()}, leaves(Text::tr("Notes"), "1", [&] {
                       return QString::number(store::notesOn(db, customer.id(), 2).size());
                   }));

    const QString file = context.workspace().pathOf("users.sqlite");
    store::writeExampleTable({user.appId, file, "users"},
                             {UserRow{{UserField::Id, user.id}, {UserField::Tier, "free"}}});
    linkUsersTable(context, {user.appId, file});
    fixes.runLocal({"set-writing", user.appId, {{"writing", "fixes"}}},
                   leaves(Text::tr("Writing"), "fixes", [&] {
                       return nameOf(store::usersTableOf(db, user.appId).value_or(UsersTable()).writing);
                   }));
    fixes.runLocal({"correct-row", customer.id()}, leaves(Text::tr("Tier"), "basic", [&] {
                       return store::appRowOf(db, user).value_or(UserRow()).value(UserField::Tier);
                   }));
    unlinkUsersTable(context, user.appId);

    const QString twin = customer.addTwin();
    fixes.runLocal(
        {"choose-customer", customer.id(), {{"customer", twin}}},
        leaves(Text::tr("New checkouts"), twin, [&] { return store::checkoutCustomerOf(db, user); }));
    fixes.run(
        {"purge", twin, {{"at-stripe", "true"}}}, {.check = [&](const FixOutcome&) {
            const bool isGone =
                customer.account().get({"customers/" + stripe::segment(twin)}).value(u"deleted").toBool();
            return Comparisons{Comparison{Text::tr("Name"), {}, mirrored(db, twin, u"name")},
                               Comparison{Text::tr("Customer"), statusText("deleted"),
                                          isGone ? statusText("deleted") : Text::tr("Present")}};
        }});
}

void findings(Runner& fixes, TestCustomer& customer)
{
    JobContext& context = fixes.context();
    store::Database& db = context.db();
    const auto open = [&] { return openFindingsOf(context, customer, FindingKind::UnknownPrice).join(", "); };
    customer.useCard(TestCustomer::Card::Pays);
    customer.subscribe({"unlisted"});
    const QString finding = open();
    fixes.runLocal({"dismiss", finding}, leaves(Text::tr("Findings"), {}, open));
    fixes.runLocal({"reopen", finding}, leaves(Text::tr("Findings"), finding, open));
    fixes.runLocal({"map-price", customer.account().price("unlisted"), {{"plan", "basic"}}},
                   leaves(Text::tr("Findings"), {}, open));

    // Nothing sends the temporary workspace's usage.
    const UsageReport refused{.id = customer.userId(),
                              .appId = customer.account().app().id,
                              .userId = customer.userId(),
                              .customerId = customer.id(),
                              .eventName = "exercise",
                              .quantity = 1,
                              .at = context.now(),
                              .state = UsageState::Refused};
    db.write([&] {
        store::addUsage(db, refused);
        store::updateUsage(db, refused);
    });
    fixes.runLocal({"send-again", refused.id}, leaves(Text::tr("Usage"), nameOf(UsageState::Waiting), [&] {
                       return nameOf(store::findUsage(db, refused.id).value().state);
                   }));
}

/// Files an event as an older program would have that could not read it. Returns its id.
QString addFailedEvent(JobContext& context, const QJsonObject& object)
{
    const QJsonObject event{{"id", "evt_" + object[u"id"].toString()},
                            {"object", "event"},
                            {"type", "customer.updated"},
                            {"livemode", false},
                            {"created", toUnix(context.now() + std::chrono::hours(1))},
                            {"data", QJsonObject{{"object", object}}}};
    JournalEntry entry = stripe::readEntry(event, Mode::Test);
    entry.version.reset();
    entry.outcome = Outcome::Failed;
    context.db().write([&] {
        ingest(context.db(),
               Delivery{entry, compactText(event).toUtf8(), store::Arrival{context.now(), Via::Import}});
    });
    return entry.id;
}

void missedWebhooks(Runner& fixes, TestCustomer& customer)
{
    TestAccount& account = customer.account();
    store::Database& db = fixes.context().db();
    const auto describes = [&](const QString& text) {
        return leaves(Text::tr("Description"), text,
                      [&] { return mirrored(db, customer.id(), u"description"); });
    };
    QJsonObject json = account.postUnheard(
        {"customers/" + stripe::segment(customer.id()), {{"description", "missed"}}, "POST"});
    fixes.runLocal({"reread", customer.id()}, describes("missed"));
    json["description"] = "replayed";
    fixes.runLocal({"replay", addFailedEvent(fixes.context(), json)}, describes("replayed"));

    const Price price = store::wholeCatalog(db).prices.value(account.price("basic"));
    const QString session =
        account.postUnheard(stripe::createPlainCheckout(customer.id(), price, "https://example.com", false))
            .value(u"id")
            .toString();
    fixes.runLocal({"reconcile-checkout", session},
                   leaves(Text::tr("Status"), "open", [&] { return mirrored(db, session, u"status"); }));

    account.deleteCoupon();
    fixes.runLocal({"mark-deleted", account.coupon()}, leaves(Text::tr("Coupon"), statusText("deleted"), [&] {
                       const bool isGone =
                           recordOf(store::findNewest(db, account.coupon()).value().object).deleted;
                       return isGone ? statusText("deleted") : Text::tr("Present");
                   }));
}

} // namespace

QList<Story> localStories()
{
    return {Story{"people", people}, Story{"findings", findings}, Story{"missed-webhooks", missedWebhooks}};
}

} // namespace billhook::exercise
