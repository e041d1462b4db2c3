#pragma once

#include "tests/support/office.h"

namespace billhook::test {

/// A person whose details are in every place that can hold them, and in no other test data.
class Marked {
public:
    explicit Marked(Office& office);

    /// An event about one of their payments that names no customer.
    QJsonObject dispute(const QString& eventId) const;
    void import(const QJsonObject& event) const;

    static inline const QString name = "Zephyrine Quillfeather";
    static inline const QString email = "zq.marked@person.example";
    static inline const QStringList details{"Zephyrine",    "Quillfeather", "zq.marked", "Larkspur Lane",
                                            "+15557654321", "Oldname",      "zq.before", "NL000099998B57"};

    QString customer;
    QJsonObject subscription;
    QString charge;

private:
    Office& m_office;
};

} // namespace billhook::test
