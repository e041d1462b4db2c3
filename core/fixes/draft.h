#pragma once

#include "fixes/fix.h"
#include "store/mentions.h"
#include "stripe/traces.h"
#include "sync/job_context.h"

namespace billhook {

/// A fix while it is being carried out.
struct Act {
    JobContext& context;
    const AuditEntry& entry;
    QString link{}; ///< For the operator alone, and never logged.

    /// Under an idempotency key of this action's own.
    QJsonObject write(stripe::Request request);
};

/// What a fix proposes. The preview and the act are the same draft, made twice and compared.
class Draft {
public:
    using Step = std::function<void(Act&)>;
    using Storing = std::function<void(store::Database&, const AuditEntry&)>;

    Draft(JobContext& context, FixRequest request) : context(context), request(std::move(request)) {}

    store::Database& db() { return context.db(); }

    /// The options. Each throws an Error for a value of the wrong form.
    bool flag(const QString& name) const { return request.options.contains(name); }
    QString text(const QString& name) const { return request.options.value(name); }
    std::optional<qint64> count(const QString& name, qint64 most) const;
    MaybeInstant futureTime(const QString& name) const;

    /// Reads and stores an object, and depends on it. One that Stripe lacks is an Error.
    QJsonObject reread(const store::ObjectKey& key);
    /// If this differs by the time of the act, the operator gets a new preview instead.
    void dependOn(const QJsonValue& value);
    /// Learns the subject, and re-reads it if it is a subscription or an invoice.
    void prepare();
    /// Brings `subject` up to date with the mirror. If the fix cannot apply to it, that is an Error.
    void learnSubject();

    /// Leaves out what stays the same.
    void show(const QString& what, const QString& before, const QString& after);
    /// Shows what `change` would do to this member's access, and keeps none of it.
    void showAccessAfter(const Membership& member, const std::function<void()>& change);

    /// A change to the workspace, made in the transaction that writes the audit entry.
    void store(const Storing& storing) { m_storings << storing; }
    /// A request to Stripe. Where the trace is a mark, the request carries it.
    void send(const stripe::Request& change, const stripe::Trace& trace);
    /// Any other step outside the workspace. `trace` may be empty for one that does no harm twice.
    void then(const Step& step, const QJsonObject& trace);

    const QList<Storing>& storings() const { return m_storings; }
    const QList<Step>& steps() const { return m_steps; }
    const QJsonArray& traces() const { return m_traces; }
    /// Stands for all that it depends on, with its amounts.
    QString digest() const;

    JobContext& context;
    FixRequest request;
    /// When it was first previewed. Prorations count from here, so that the amounts hold.
    Instant at{};
    Subject subject;
    QJsonObject subjectJson; ///< As Stripe has just given it.
    Effect effect;
    bool endsAtOnce = false;
    /// Whom the reason must not name.
    std::optional<Person> unnamed;
    /// Stripe counts them to the second of the act, so the preview cannot hold it to them.
    bool amountsDrift = false;
    /// What the act changes besides its subject, and Stripe's replies do not hold.
    QList<store::ObjectKey> affected;

private:
    QJsonArray m_basis;
    QList<Storing> m_storings;
    QList<Step> m_steps;
    QJsonArray m_traces;
};

/// The action's id in the metadata of that object.
stripe::Trace markOn(Kind kind, const QString& id);
stripe::Trace statusOf(Kind kind, const QString& id, const QString& status);

} // namespace billhook
