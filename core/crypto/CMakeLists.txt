billhook_target(billhook_crypto SOURCES digest.cpp sealer.cpp HIDES OpenSSL::Crypto)
