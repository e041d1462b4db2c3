#pragma once

#include "sandbox/api_error.h"
#include "sandbox/resource.h"

#include <QMap>
#include <QSet>

#include <memory>
#include <optional>

namespace billhook::sandbox {

/// By full name, such as `items[0][price]`.
using Form = QMap<QString, QString>;

/// Reads `application/x-www-form-urlencoded`, numbering each `[]`.
Form parseForm(const QByteArray& encoded);
/// Reads the JSON body of a v2 request, as if it were a form.
Form parseJsonBody(const QByteArray& body);

/// A request's parameters, or one branch of them. It records which are read, so that an unread parameter is
/// an error instead of a silent success.
class Params {
public:
    explicit Params(Form form) : m_shared(std::make_shared<Shared>(Shared{std::move(form)})) {}

    Params operator[](const QString& key) const;
    /// The parameter's full name, for errors.
    const QString& name() const { return m_name; }
    /// Whether the parameter, or any nested in it, was sent. This does not count as reading it.
    bool isGiven() const;
    /// Whether the parameter was sent empty, which is how Stripe is told to unset something.
    bool isCleared() const;

    QString text(const QString& fallback = {}) const;
    QString required() const;
    /// The first choice is the default.
    QString choice(const QStringList& choices) const;
    /// As choice(), where Stripe has more choices than the sandbox supports.
    QString supported(const QStringList& choices) const;
    std::optional<qint64> integer(qint64 least = 0, qint64 most = 99'999'999'999) const;
    qint64 requiredInteger(qint64 least = 0, qint64 most = 99'999'999'999) const;
    std::optional<bool> flag() const;
    QList<Params> list() const;
    QStringList texts() const;
    /// The names of the parameters that are nested in this one.
    QStringList keys() const;
    QString currency() const;
    /// The hosted pages link and redirect to it, so nothing but a web address will do.
    QString url() const;

    /// Copies each of `keys` that was sent, and unsets each that was sent empty.
    void copyTexts(Resource& into, std::initializer_list<const char*> keys) const;
    void copyIntegers(Resource& into, std::initializer_list<const char*> keys, qint64 least = 0) const;
    /// Merges `metadata` as Stripe does.
    void copyMetadata(Resource& into) const;

    [[noreturn]] void refuse(const QString& problem) const;
    /// Throws if it was sent. For a parameter whose absence from the sandbox a later error would hide.
    void refuseAsUnsupported() const;
    /// Throws if both were sent.
    void refuseWith(const Params& other) const;
    /// Counts it as read, with all that is nested in it.
    void markRead() const;
    Form unread() const;

private:
    struct Shared {
        Form form{};
        QSet<QString> read{};
    };

    std::optional<QString> take() const;

    std::shared_ptr<Shared> m_shared;
    QString m_name;
};

} // namespace billhook::sandbox
