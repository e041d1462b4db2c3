#include "tests/engine/history.h"

#include <QCoreApplication>
#include <QJsonDocument>

#include <iostream>

namespace billhook::test {
namespace {

/// Not one that ends in a tie which nothing breaks, or that has more than webhooks.
bool canBeScored(const History& history)
{
    const auto isDoubt = [](const History::Expectation& expected) {
        return expected.what == History::Expectation::Finding && expected.subject == u"order_unsure";
    };
    const auto isEvent = [](const QJsonObject& json) { return json["object"] == "event"; };
    return std::ranges::none_of(history.expectations, isDoubt)
           && std::ranges::all_of(history.events, isEvent);
}

void printHistory(const Telling& telling, Shape shape, const QString& seed)
{
    History history(QString("%1, %2, %3").arg(telling.name, seed).arg(static_cast<int>(shape)), shape);
    telling.tell(history);
    QJsonArray events;
    for (const QJsonObject& event : std::as_const(history.events))
        events << event;
    if (canBeScored(history))
        std::cout << QJsonDocument(events).toJson(QJsonDocument::Compact).constData() << '\n';
}

} // namespace
} // namespace billhook::test

/// Prints the tests' order histories, one to a line, with ids that follow from the argument.
int main(int argc, char** argv)
{
    using namespace billhook::test;
    const QCoreApplication application(argc, argv);
    for (const Telling& telling : orderHistories()) {
        for (const Shape shape : {Shape::Current, Shape::Legacy})
            printHistory(telling, shape, QCoreApplication::arguments().value(1));
    }
}
