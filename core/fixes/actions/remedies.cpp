#include "fixes/actions/remedies.h"

#include "billing/apps_edit.h"
#include "billing/apps_file.h"
#include "billing/words/finding_words.h"
#include "billing/words/words.h"
#include "fixes/actions/subscription_draft.h"
#include "mirror/customer_summaries.h"
#include "store/audit.h"
#include "store/findings.h"
#include "store/settings.h"
#include "store/usage.h"

// The fixes that exist only for findings.
namespace billhook {
namespace {

Finding requireFinding(Draft& draft, const std::function<bool(const Finding&)>& isWanted,
                       const QString& customerId = {})
{
    refreshSummaries(draft.db(), draft.context.now());
    const QList<Finding> findings = store::everyFinding(draft.db(), draft.context.now(), customerId);
    const auto found = std::ranges::find_if(findings, isWanted);
    if (found == findings.end())
        throw Error(Text::tr("There is no such finding about %1 any more.").arg(draft.request.id));
    if (draft.subject.customer.id.isEmpty())
        draft.subject.customer.id = found->customerId;
    draft.subject.owner = {found->appId, found->userId};
    return *found;
}

void closeFinding(Draft& draft, const Finding& finding, bool isDismissed = true)
{
    draft.dependOn(findingId(finding));
    draft.store([=](store::Database& db, const AuditEntry&) {
        store::setDismissed(db, findingId(finding), isDismissed);
    });
}

void proposeDismissal(Draft& draft, bool dismisses)
{
    const Finding finding =
        requireFinding(draft, [&](const Finding& f) { return findingId(f) == draft.request.id; });
    if (finding.isDismissed == dismisses)
        throw Error(dismisses ? Text::tr("It is already dismissed.") : Text::tr("It is open."));
    draft.effect.headline =
        (dismisses ? Text::tr("Dismiss the finding \"%1\"") : Text::tr("Reopen the finding \"%1\""))
            .arg(titleOf(finding.kind));
    draft.effect.notes << summaryOf(finding);
    closeFinding(draft, finding, dismisses);
}

Choices everyPlan(store::Database&, const Subject& subject)
{
    Choices choices;
    for (const App& app : subject.catalog.apps) {
        for (const Plan& plan :
             subject.owner.appId.isEmpty() || subject.owner.appId == app.id ? app.plans : QList<Plan>())
            choices << Choice{plan.id, QString("%1 (%2)").arg(plan.name, app.tierName(plan.tier))};
    }
    return choices;
}

void proposeMapping(Draft& draft)
{
    const QString priceId = draft.request.id;
    const auto names = [&](const Finding& f) {
        return f.kind == FindingKind::UnknownPrice && f.objects.mid(1).contains(priceId);
    };
    const QString appId = draft.subject.owner.appId;
    const Finding finding = requireFinding(draft, names);
    const Apps apps = store::loadApps(draft.db());
    if (appId.isEmpty() && finding.appId.isEmpty())
        throw Error(Text::tr("The price belongs to no app yet, so the app is needed."));
    App app = requireApp(apps, appId.isEmpty() ? finding.appId : appId);
    const auto plan = std::ranges::find(app.plans, draft.text("plan"), &Plan::id);
    if (plan == app.plans.end())
        throw Error(
            app.plans.isEmpty()
                ? Text::tr("%1 has no plans. Set metadata.tier on the price's product in Stripe instead.")
                      .arg(app.name)
                : Text::tr("The plans of %1 are: %2.").arg(app.name, idsOf(app.plans).join(", ")));
    plan->otherPrices << priceId;

    draft.dependOn(writeApps(apps));
    const auto save = [edited = editApps(apps, {app}, OtherApps::Keep).apps](
                          store::Database& db, const AuditEntry&) { store::saveApps(db, edited); };
    draft.effect.headline = Text::tr("Count %1 as the plan %2 of %3").arg(priceId, plan->name, app.name);
    draft.show(Text::tr("Tier of the price"), {}, app.tierName(plan->tier));
    draft.effect.notes << Text::tr(
        "It holds for %Ln subscription(s) now. The price is recognised, but not put on sale.", nullptr,
        static_cast<int>(std::ranges::count_if(store::everyFinding(draft.db(), draft.at), names)));
    draft.subject.customer = {};
    draft.subject.owner = {app.id};
    draft.store(save);
}

Choices liveCustomers(store::Database&, const Subject& subject)
{
    Choices choices;
    for (const Membership& member : subject.holdings.memberships) {
        const bool pays = givesAccess(subject.access.state) && member.customerId == subject.access.customerId;
        const QString pattern = pays ? Text::tr("%1, since %2, paying") : Text::tr("%1, since %2");
        if (!member.deleted)
            choices.insert(
                pays ? 0 : choices.size(),
                Choice{member.customerId,
                       pattern.arg(member.customerId, member.created ? dayText(*member.created) : "?")});
    }
    return choices;
}

void proposeChoosing(Draft& draft)
{
    const store::User user = draft.subject.user();
    const QString chosen = draft.flag("customer") ? draft.text("customer")
                                                  : liveCustomers(draft.db(), draft.subject).value(0).value;
    const Finding finding = requireFinding(draft, [&](const Finding& f) {
        return f.kind == FindingKind::DuplicateCustomer && f.appId == user.appId && f.userId == user.id;
    });
    if (!finding.objects.contains(chosen))
        throw Error(Text::tr("The user's customers are: %1.").arg(finding.objects.join(", ")));
    draft.effect.headline = Text::tr("Use %1 for new checkouts of user %2").arg(chosen, user.id);
    draft.show(Text::tr("New checkouts"), store::checkoutCustomerOf(draft.db(), user), chosen);
    draft.effect.notes << Text::tr("The other customers stay, and their subscriptions still count.");
    draft.dependOn(chosen);
    closeFinding(draft, finding);
    draft.store(
        [=](store::Database& db, const AuditEntry&) { store::chooseCheckoutCustomer(db, user, chosen); });
}

void proposeUsageAgain(Draft& draft, UsageReport report)
{
    report.unsureSince.reset();
    if (report.stateAt(draft.at) != UsageState::Waiting)
        throw Error(Text::tr("Stripe takes no usage that is over 35 days old. Dismiss the finding."));
    draft.effect.headline =
        Text::tr("Send the usage of %1 %2 again").arg(QString::number(report.quantity), report.eventName);
    if (report.state == UsageState::OutcomeUnknown)
        draft.effect.notes << Text::tr(
            "If Stripe has it after all, it is billed twice. Check the meter in Stripe's Dashboard first.");
    draft.effect.notes << Text::tr("A running console or server sends it.");
    report.state = UsageState::Waiting;
    draft.store([report](store::Database& db, const AuditEntry&) { store::updateUsage(db, report); });
}

void proposeSendingAgain(Draft& draft)
{
    const QString id = draft.request.id;
    const Finding finding = requireFinding(draft, [&](const Finding& f) {
        return (f.kind == FindingKind::OutcomeUnknown || f.kind == FindingKind::UsageNotSent)
               && f.objects.first() == id && !f.isDismissed;
    });
    if (const std::optional<UsageReport> report = store::findUsage(draft.db(), id))
        return proposeUsageAgain(draft, *report);

    // As a new action, since Stripe has forgotten the old one's key.
    const FixRequest asked =
        std::exchange(draft.request, store::findAuditEntry(draft.db(), id).value().request);
    draft.isSentAgain = true;
    draft.prepare();
    fixNamed(draft.request.action).propose(draft);
    draft.request = asked;
    draft.effect.notes << Text::tr(
        "If the first try did reach Stripe, this acts twice. Check Stripe's Dashboard first.");
    closeFinding(draft, finding);
}

} // namespace

FixRequest remedyFor(const Finding& finding)
{
    const QString subject = finding.objects.value(0);
    const auto inApp =
        finding.appId.isEmpty() ? QMap<QString, QString>() : QMap<QString, QString>{{"app", finding.appId}};
    switch (finding.kind) {
    case FindingKind::UnknownPrice:
        return {"map-price", finding.objects.value(1), inApp};
    case FindingKind::DoubleSubscription:
        return {"cancel-duplicate", subject};
    case FindingKind::DuplicateCustomer:
        return {"choose-customer", subject, inApp};
    case FindingKind::NoUser:
    case FindingKind::AppUserMissing:
        return {"link", finding.customerId, inApp};
    case FindingKind::FailedEvent:
        return {"replay", subject};
    case FindingKind::MissingInStripe:
        return {"mark-deleted", subject};
    case FindingKind::OutcomeUnknown:
    case FindingKind::UsageNotSent:
        return {"send-again", subject};
    case FindingKind::UsageNotBilled:
        return {"add-addon", subject};
    case FindingKind::FirstPaymentFailed:
        return {"cancel", subject, {{"now", "true"}}};
    case FindingKind::UsageRejected:
        return {"dismiss", findingId(finding)};
    case FindingKind::AppTierDiffers:
        return {"correct-row", finding.userId, inApp};
    default:
        return {"reread", subject};
    }
}

bool isRoutine(FindingKind kind)
{
    const QString action = remedyFor({kind}).action;
    return action == u"reread" || action == u"replay";
}

QList<Fix> findingFixes()
{
    using enum FixOption::Type;
    return {Fix{"map-price",
                Text::tr("Map the price to a plan"),
                Text::tr("mapped a price to a plan"),
                Target::Anything,
                {appOption(), FixOption{"plan", Text::tr("Plan"), OneOf, FixOption::Required, everyPlan}},
                nullptr,
                proposeMapping},
            Fix{"choose-customer",
                Text::tr("Choose the customer for checkouts"),
                Text::tr("chose the customer for checkouts"),
                Target::User,
                {appOption(),
                 FixOption{"customer", Text::tr("Customer"), OneOf, FixOption::Optional, liveCustomers}},
                nullptr,
                proposeChoosing},
            Fix{"send-again",
                Text::tr("Send again"),
                Text::tr("sent something again"),
                Target::Anything,
                {},
                nullptr,
                proposeSendingAgain},
            Fix{"dismiss",
                Text::tr("Dismiss"),
                Text::tr("dismissed a finding"),
                Target::Anything,
                {},
                nullptr,
                [](Draft& draft) { proposeDismissal(draft, true); }},
            Fix{"reopen",
                Text::tr("Reopen"),
                Text::tr("reopened a finding"),
                Target::Anything,
                {},
                nullptr,
                [](Draft& draft) { proposeDismissal(draft, false); }}};
}

} // namespace billhook
