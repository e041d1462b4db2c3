#pragma once

#include <QJsonObject>
#include <QSet>

// Which parts of Stripe's JSON are personal data.
namespace billhook::stripe {

/// Stripe adds fields all the time, so text counts as impersonal only if it is plainly a machine token, in a
/// field that is not known to be personal. `holder` is the key of the object that has the field.
bool isImpersonal(const QString& text, const QString& key, const QString& holder);

/// An event, a reading or a bare object, with null for everything that could identify a person. Ids, times,
/// amounts and statuses stay, and so does the metadata that access depends on.
/// `userKeys` are the apps' own metadata keys for a user's id, which stay unless they hold an email.
QJsonObject withoutPerson(const QJsonObject& entry, const QStringList& userKeys);
QJsonObject objectWithoutPerson(const QJsonObject& object, const QStringList& userKeys = {});

struct Identifiers {
    QSet<QString> names{};
    QSet<QString> emails{};      ///< Case-folded, and the person's own.
    QSet<QString> otherEmails{}; ///< Such as where a receipt goes, which many people can share.
    QSet<QString> ids{}; ///< The object's id, and those of the customer, invoices and payments it names.
};

/// Adds what ties an event, a reading or a bare object to a person.
void gatherIdentifiers(const QJsonObject& entry, Identifiers& identifiers);

} // namespace billhook::stripe
