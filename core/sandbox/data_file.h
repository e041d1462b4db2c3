#pragma once

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

namespace billhook::sandbox {

/// One of the tables in resources/sandbox.
inline QJsonObject readDataFile(const QString& name)
{
    QFile file(":/sandbox/" + name + ".json");
    file.open(QIODevice::ReadOnly);
    return QJsonDocument::fromJson(file.readAll()).object();
}

} // namespace billhook::sandbox
