#pragma once

#include "tests/support/story.h"

namespace billhook::test {

/// A story with the results it must give, in any event order and either API shape. The expected values are
/// model-labelled, from docs/rules.md.
class History : public Story {
public:
    using Story::Story;

    struct Expectation {
        enum { Access, Row, Finding, NoFinding } what;
        qint64 at = 0;
        QString subject{};
        QStringList objects{};
        QJsonObject fields{};
    };

    void expectAccess(qint64 at, const QJsonObject& fields)
    {
        expectations << Expectation{.what = Expectation::Access, .at = at, .fields = fields};
    }
    /// With no fields, expects that nothing has that id.
    void expectRow(const QString& id, const QJsonObject& fields = {})
    {
        expectations << Expectation{.what = Expectation::Row, .subject = id, .fields = fields};
    }
    void expectFinding(const QString& kind, const QStringList& objects)
    {
        expectations << Expectation{.what = Expectation::Finding, .subject = kind, .objects = objects};
    }
    void expectNoFinding(const QString& kind, const QStringList& objects)
    {
        expectations << Expectation{.what = Expectation::NoFinding, .subject = kind, .objects = objects};
    }

    QList<Expectation> expectations;
};

struct Telling {
    const char* name;
    void (*tell)(History&);
};

#define TELLING(function)                                                                                    \
    Telling                                                                                                  \
    {                                                                                                        \
#function, function                                                                                  \
    }

/// Rows and findings are checked two days into the story.
QList<Telling> orderHistories();
QList<Telling> accessHistories();
QList<Telling> arrearsHistories();
QList<Telling> mirrorHistories();
/// These three are about the app of tests/support/quill.h.
QList<Telling> planHistories();
QList<Telling> purchaseHistories();
QList<Telling> unpaidHistories();

} // namespace billhook::test
