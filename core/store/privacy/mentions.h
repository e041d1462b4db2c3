#pragma once

#include <QRegularExpression>

namespace billhook {

/// Finds a person in free text, by an email or a full name. A one-word name could be anyone's, or a plan's.
class Person {
public:
    Person(QStringList names, const QStringList& emails);

    const QStringList& names() const { return m_names; }
    bool isMentionedIn(const QString& text) const;
    bool hasEmailIn(const QString& text) const { return text.contains(m_emails); }
    /// Redacts the person from text that is known to be about them, so one-word names are removed too.
    QString removedFrom(QString text) const;

private:
    QStringList m_names;
    QRegularExpression m_emails;
    QRegularExpression m_sure;
    QRegularExpression m_any;
};

} // namespace billhook
