#pragma once

#include "billing/repeats.h"
#include "fixes/fix.h"
#include "store/privacy/mentions.h"
#include "stripe/traces.h"
#include "sync/job_context.h"

namespace billhook {

/// A fix while it is being carried out.
struct FixExecution {
    JobContext& context;
    const AuditEntry& entry;
    QString link{}; ///< For the operator alone, and never logged.

    /// Sends the request with an idempotency key derived from this action's id and the request's path.
    /// Two requests to one path need keys of their own, which go into the derived one.
    QJsonObject write(stripe::Request request);
    /// What to leave in the metadata of what this action makes or changes.
    stripe::Mark mark() const;
};

/// Stripe took a request, but its answer shows less than the fix promised.
class FellShort : public Error {
public:
    FellShort(Result result, const QString& message) : Error(message), result(result) {}

    Result result; ///< Failed if the request changed nothing, else Partial.
};

/// What a fix proposes. It is built once for the preview and again to carry it out, and the two are compared.
class Draft {
public:
    struct Step {
        std::function<void(FixExecution&)> run{};
        QJsonObject trace{};
    };
    /// Throws FellShort if Stripe's answer calls for it.
    using AnswerCheck = std::function<void(const QJsonObject&)>;
    using RequestWithReason = std::function<stripe::Request(const QString& reason)>;
    using LocalWrite = std::function<void(store::Database&, const AuditEntry&)>;

    Draft(JobContext& context, FixRequest request) : context(context), request(std::move(request)) {}

    store::Database& db() { return context.db(); }

    /// These five read the options. A malformed value throws an Error.
    bool flag(const QString& name) const { return request.options.contains(name); }
    QString text(const QString& name) const { return request.options.value(name); }
    std::optional<qint64> count(const QString& name, qint64 most) const;
    MaybeInstant futureTime(const QString& name) const;
    std::optional<QString> choice(const QString& name, const Choices& choices) const;

    /// Reads and stores an object, and passes it to dependOn(). Throws an Error if Stripe lacks it.
    QJsonObject reread(const store::ObjectKey& key);
    /// One page of what only adds to the preview, and is not stored. A restricted key may be allowed the fix
    /// and not this. Then nothing is returned, and the preview gets `noteIfRefused`, unless that is empty.
    QList<QJsonObject> readIfAllowed(const stripe::Request& read, const QString& noteIfRefused);
    /// If `value` differs when the fix is carried out, the operator gets a new preview instead.
    void dependOn(const QJsonValue& value);
    /// Loads `subject`, after rereading it from Stripe if it is a subscription or an invoice.
    void prepare();
    /// Reloads `subject` from the mirror. Throws an Error if the fix cannot apply to it.
    void learnSubject();

    /// Adds a before-and-after line to the preview, unless the two are equal.
    void show(const QString& what, const QString& before, const QString& after);
    /// Shows what `change` would do to this member's access, and then rolls it back.
    void showAccessAfter(const Membership& member, const std::function<void()>& change);

    /// Adds a change to the workspace, to be made in the transaction that writes the audit entry.
    void store(const LocalWrite& localWrite) { m_localWrites << localWrite; }
    /// Adds a request to Stripe, whose answer must show `trace`. If that is from markOn(), the action's id
    /// goes in the request's metadata.
    void send(const stripe::Request& change, const stripe::Trace& trace, const AnswerCheck& check = {});
    /// As send(), for a request that carries the operator's reason, which a preview does not know yet.
    void sendWithReason(const RequestWithReason& change, const stripe::Trace& trace,
                        const AnswerCheck& check = {});
    /// Adds any other step outside the workspace. `trace` may be empty if the step is safe to repeat.
    void then(const std::function<void(FixExecution&)>& run, const QJsonObject& trace);

    const QList<LocalWrite>& localWrites() const { return m_localWrites; }
    const QList<Step>& steps() const { return m_steps; }
    QJsonArray traces() const;
    /// A hash of the request, everything the draft depends on, and its amounts.
    QString digest() const;

    JobContext& context;
    FixRequest request;
    /// When the fix was first previewed. Prorations count from this time, so that the amounts stay the same.
    Instant at{};
    Subject subject;
    QJsonObject subjectJson; ///< The subject, as just read from Stripe.
    Effect effect;
    /// It cancels, erases or gives up something for good, so live mode asks for typed words.
    bool endsAtOnce = false;
    /// A person whose details are removed from the reason before it is logged.
    std::optional<Person> personToRedact;
    /// Stripe computes the amounts at the second the fix is carried out, so they may differ from the preview.
    bool amountsDrift = false;
    /// Objects that the fix changes besides its subject, and that Stripe's replies do not include.
    QList<store::ObjectKey> affected;
    QList<Repayment> earlier;
    /// The earlier actions that did the same. By its reason, this fix may be a repeat of one.
    QList<EarlierAction> equalActions;
    /// The operator has chosen to send a lost action again, although Stripe cannot be asked about it.
    bool isSentAgain = false;

private:
    QJsonArray m_basis;
    QList<LocalWrite> m_localWrites;
    QList<Step> m_steps;
};

/// A trace (evidence that a step was done) that looks for the action's id in that object's metadata.
stripe::Trace markOn(Kind kind, const QString& id);
stripe::Trace statusOf(Kind kind, const QString& id, const QString& status);

} // namespace billhook
