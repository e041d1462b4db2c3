#include "fixes/preview.h"

#include "billing/sales/selling.h"
#include "fixes/unknown_outcomes.h"
#include "store/audit.h"

namespace billhook {
namespace {

constexpr qsizetype longestFixText = 255;
/// After this, the proration that it showed is too far from the truth.
constexpr std::chrono::minutes previewLasts(15);
// Someone is waiting.
constexpr int triesForAFix = 3;

FixRequest checked(FixRequest request, const Fix& fix)
{
    if (fix.target == Target::User && request.options.contains("app"))
        requireExactUserId(request.id);
    requireExactUserId(request.options.value("user"));
    request.id = request.id.trimmed();
    if (request.id.isEmpty() || request.id.size() > longestFixText)
        throw Error(Text::tr("An id of up to %1 characters is needed.").arg(longestFixText));
    QMap<QString, QString> options;
    for (const FixOption& option : fix.options) {
        const bool isGiven = request.options.contains(option.name);
        const QString value = request.options.take(option.name).trimmed();
        const bool clears = option.type == FixOption::Type::Detail;
        if (value.isEmpty() && (isGiven ? !clears : option.need == FixOption::Required))
            throw Error(Text::tr("%1: this is needed.").arg(option.label));
        if (value.size() > longestFixText)
            throw Error(
                Text::tr("%1: it can be up to %2 characters long.").arg(option.label).arg(longestFixText));
        if (isGiven)
            options[option.name] = value;
    }
    if (!request.options.isEmpty())
        throw Error(Text::tr("%1 has no option %2.").arg(fix.name, request.options.firstKey()));
    request.options = options;
    return request;
}

/// A customer stands for its subscription, if it has only one.
QString subscriptionMeantBy(const Subject& subject)
{
    QStringList ids;
    for (const SubscriptionState& held : runningSubscriptions(subject))
        ids << held.subscription.id;
    if (ids.size() > 1)
        throw Error(
            Text::tr("This customer has more than one subscription. Name one of %1.").arg(ids.join(", ")));
    return ids.value(0, subject.id);
}

Preview previewOfProblem(JobContext& context, const FixRequest& request, const Error& error)
{
    Subject subject;
    context.db().read(
        [&] { subject = subjectOf(context.db(), Target::Anything, request.id, {}, context.now()); });
    return {.request = request,
            .customerId = subject.customer.id,
            .whose = subject.whose(),
            .problem = error.message()};
}

} // namespace

FixSession::FixSession(JobContext& context, const FixRequest& request)
    : m_context(context), m_fix(fixNamed(request.action)), m_request(checked(request, m_fix))
{
    store::Database& db = context.db();
    if (db.isReadOnly())
        throw store::ReadOnly();
    db.read([&] {
        const Subject subject =
            subjectOf(db, m_fix.target, m_request.id, m_request.options.value("app"), context.now());
        // Sending an action again is work on that action's customer.
        const std::optional<AuditEntry> action = store::findAuditEntry(db, m_request.id);
        m_customerId = action ? action->customerId : subject.customer.id;
        if (m_fix.target == Target::Subscription && m_request.id == m_customerId)
            m_request.id = subscriptionMeantBy(subject);
    });

    m_lock.emplace(db, fixLockName(m_customerId, m_request.id));
    const Proceed proceeds = [&] { return context.proceeds(); };
    if (!m_lock->waitWhile(proceeds))
        throw stripe::Cancelled();
    context.limitTries(triesForAFix);
    for (const AuditEntry& entry : store::unresolvedActions(db)) {
        const bool isRelated =
            fixLockName(entry.customerId, entry.request.id) == fixLockName(m_customerId, m_request.id);
        if (!isRelated || resolveOutcome(context, entry.id, proceeds)
            || context.now() >= entry.at + idempotencyWindow)
            continue;
        // Once a step has gone through, the same request would be drafted differently.
        const bool isSame =
            entry.request == m_request && (entry.traces.size() < 2 || tracesFound(context, entry) == 0);
        (isSame ? m_unfinishedTry : m_otherUnfinished) = entry;
    }
}

Draft FixSession::draft(const QString& earlierToken)
{
    Draft draft(m_context, m_request);
    draft.prepare();

    draft.at = fromUnix(earlierToken.section('-', 0, 0).toUInt());
    if (std::chrono::abs(m_context.now() - draft.at) > previewLasts)
        draft.at = m_context.now();
    // Stripe knows a second try only if it is the same in every parameter.
    if (m_unfinishedTry)
        draft.at = m_unfinishedTry->previewedAt;
    draft.dependOn(store::auditOfObject(m_context.db(), m_request.id, 1).value(0).id);
    m_fix.propose(draft);

    if (m_otherUnfinished && !draft.steps().isEmpty())
        throw Error(Text::tr("The outcome of %1 (%2) is not known yet. Try again in a few minutes.")
                        .arg(m_otherUnfinished->id, m_otherUnfinished->effect.headline));
    if (m_unfinishedTry)
        draft.effect.notes << Text::tr(
            "Stripe did not answer the last try. Sending it again cannot act twice.");
    return draft;
}

Preview previewOf(const Draft& draft)
{
    const Subject& subject = draft.subject;
    const auto movesNow = [](const Amount& amount) { return !amount.at && amount.money.minor != 0; };
    return {.request = draft.request,
            .customerId = subject.customer.id,
            .whose = subject.whose(),
            .effect = draft.effect,
            .needsConfirmation = draft.endsAtOnce || std::ranges::any_of(draft.effect.amounts, movesNow),
            .amountsDrift = draft.amountsDrift,
            .earlier = draft.earlier,
            .isSecondEqual = !draft.equalActions.isEmpty() && !draft.steps().isEmpty(),
            .token = QString::number(toUnix(draft.at)) + '-' + draft.digest()};
}

Preview previewFix(JobContext& context, const FixRequest& request, const QString& earlierToken)
{
    FixSession session(context, request);
    const Draft draft = session.draft(earlierToken);
    // A sandbox's first answer may have moved the clock past what was just drafted.
    const bool isBehind = !session.unfinishedTry() && context.now() > draft.at + previewLasts;
    return isBehind ? previewOf(session.draft({})) : previewOf(draft);
}

QList<Preview> previewFixes(JobContext& context, const QList<FixRequest>& requests, const Progress& progress,
                            const QString& earlierToken)
{
    QList<Preview> previews;
    // All count their prorations from one time, so that one token can stand for them.
    QString timed = earlierToken;
    for (const FixRequest& request : requests) {
        if (!progress(previews.size(), requests.size()))
            throw stripe::Cancelled();
        try {
            previews << previewFix(context, request, timed);
            timed = previews.last().token;
        } catch (const Error& error) {
            if (stopsEverything(error))
                throw;
            previews << previewOfProblem(context, request, error);
        }
    }
    return previews;
}

QString confirmationFor(const QList<Preview>& previews, Mode mode)
{
    const qsizetype grave = std::ranges::count(previews, true, &Preview::needsConfirmation);
    if (mode != Mode::Live || grave == 0)
        return {};
    if (previews.size() > 1)
        return QString("fix %1").arg(grave);
    // Typing the amount means having read it.
    const Preview& only = previews.first();
    for (const Amount& amount : only.effect.amounts) {
        if (!amount.at && amount.money.minor != 0 && !only.amountsDrift)
            return only.request.action + ' ' + plainAmount(amount.money);
    }
    return only.request.action;
}

} // namespace billhook
