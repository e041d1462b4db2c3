#pragma once

#include <QRegularExpression>

namespace billhook {

/// Finds someone in free text, by an email or a full name. One word alone could be anyone's, or a plan's.
class Person {
public:
    Person(QStringList names, const QStringList& emails);

    const QStringList& names() const { return m_names; }
    bool isMentionedIn(const QString& text) const;
    bool hasEmailIn(const QString& text) const { return text.contains(m_emails); }
    /// For text that is known to be about them, so even a name of one word goes.
    QString removedFrom(QString text) const;

private:
    QStringList m_names;
    QRegularExpression m_emails;
    QRegularExpression m_sure;
    QRegularExpression m_any;
};

} // namespace billhook
