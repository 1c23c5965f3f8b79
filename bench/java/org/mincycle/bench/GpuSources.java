package org.mincycle.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.mincycle.opencl.driver.Hardware;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelShape;
import org.mincycle.opencl.kernel.ProgramText;

/** Writes each kernel's source in every form of its GPU shape, and lists them by tabs. */
public final class GpuSources {
  private GpuSources() {}

  /** Takes a folder, and the names of kernels. */
  public static void main(String[] arguments) throws IOException {
    for (String name : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      Kernel kernel = Kernel.named(name);
      KernelShape amd = KernelShape.forGpu(kernel, Hardware.AMD);
      KernelShape nvidia = KernelShape.forGpu(kernel, Hardware.NVIDIA);
      for (KernelShape shape : amd.forms(kernel)) {
        ProgramText text = ProgramText.of(kernel, shape);
        Path file = Files.writeString(Path.of(arguments[0], name + ".cl"), text.source());
        int steps = shape.rows() * shape.vectors() * shape.width() * shape.steps();
        String form =
            (shape.packed() ? "packed" : "plain") + (shape.steps() > 1 ? ", two steps" : "");
        String users = (shape.equals(amd) ? "amd " : "") + (shape.equals(nvidia) ? "nvidia" : "");
        System.out.println(
            String.join("\t", name, form, users, "" + steps, file.toString(), text.options()));
      }
    }
  }
}
