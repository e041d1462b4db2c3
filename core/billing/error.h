#pragma once

#include <QCoreApplication>
#include <QString>

#include <stdexcept>

namespace billhook {

/// Translation for code that is no QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(billhook::Text)
};

/// A failure whose message is fit to show: it names the cause, and holds no secret.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace billhook
