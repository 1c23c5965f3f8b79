package org.mincycle.spark.cli;

import java.io.IOException;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.ui.WebUI;
import scala.Option;

/**
 * Spark's standalone master, or with a master's port and a folder a worker of one core, on
 * loopback. It prints its port, and ends when its standard input does. Spark has no switch for
 * these two web UIs, so each is stopped as soon as it is up.
 */
public final class Daemon {
  private static final String HOST = "127.0.0.1";

  private Daemon() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    SparkConf conf = new SparkConf().set("spark.master.rest.enabled", "false");
    SecurityManager security = new SecurityManager(conf, Option.empty(), null);
    boolean isMaster = args.length == 0;
    RpcEnv rpc =
        RpcEnv.create(isMaster ? "sparkMaster" : "sparkWorker", HOST, 0, conf, security, false);
    Master master = null;
    Worker worker = null;
    if (isMaster) {
      master = new Master(rpc, rpc.address(), 0, security, conf);
      rpc.setupEndpoint("Master", master);
    } else {
      RpcAddress[] masters = {new RpcAddress(HOST, Integer.parseInt(args[0]))};
      Option<String> resources = Option.apply(System.getProperty("spark.worker.resourcesFile"));
      worker =
          new Worker(
              rpc, 0, 1, 1 << 16, masters, "Worker", args[1], conf, security, resources, null);
      rpc.setupEndpoint("Worker", worker);
    }
    WebUI ui = null;
    while (ui == null || ui.boundPort() < 0) {
      Thread.sleep(20);
      ui =
          isMaster
              ? master.org$apache$spark$deploy$master$Master$$webUi()
              : worker.org$apache$spark$deploy$worker$Worker$$webUi();
    }
    Thread.sleep(500); // The rest of the start still attaches pages to it.
    ui.stop();
    System.out.println(rpc.address().port());
    System.in.readAllBytes();
    System.exit(0);
  }
}
